// Mistake: the product is taken in doubles, which round above 2^53.
// Caught by: exact
export function valueAt(p: number, x0: number, x1: number, i: number): number {
  return (x0 + i * x1) % p;
}
