// Multiplies by doubling, so that nothing exceeds 2p.
export function valueAt(p: number, x0: number, x1: number, i: number): number {
  if (i === 0) return x0;
  return valueAt(p, i % 2 === 1 ? (x0 + x1) % p : x0, (2 * x1) % p, i >> 1);
}
