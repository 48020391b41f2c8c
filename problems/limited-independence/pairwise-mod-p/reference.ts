export function valueAt(p: number, x0: number, x1: number, i: number): number {
  // The product can reach 2^62, which a number would round.
  return Number((BigInt(x0) + BigInt(i) * BigInt(x1)) % BigInt(p));
}
