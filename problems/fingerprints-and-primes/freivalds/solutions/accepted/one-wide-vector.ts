// Tests a single vector whose entries are drawn from 2^rounds values, which misses an error as seldom as that many bit vectors.
import type { Rng } from 'tailbound';

type Apply = (vector: number[]) => number[];

export function verify(n: number, a: Apply, b: Apply, c: Apply, rounds: number, rng: Rng): boolean {
  const probe = Array.from({ length: n }, () => rng.int(2 ** rounds));
  const expected = c(probe);
  return a(b(probe)).every((entry, i) => entry === expected[i]);
}
