// Mistake: only the product is reduced modulo p.
// Caught by: in-range
export function valueAt(p: number, x0: number, x1: number, i: number): number {
  return x0 + Number((BigInt(i) * BigInt(x1)) % BigInt(p));
}
