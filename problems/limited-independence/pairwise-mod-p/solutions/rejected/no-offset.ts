// Mistake: x0 is left out, so every line passes through 0.
// Caught by: pairwise-independent
export function valueAt(p: number, x0: number, x1: number, i: number): number {
  return Number((BigInt(i) * BigInt(x1)) % BigInt(p));
}
