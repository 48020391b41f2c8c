// Mistake: a slope of 0 is replaced by 1, so two values are never equal.
// Caught by: pairwise-independent
export function valueAt(p: number, x0: number, x1: number, i: number): number {
  return Number((BigInt(x0) + BigInt(i) * BigInt(x1 || 1)) % BigInt(p));
}
