// Mistake: values are drawn from 0..99 at most, however large p is.
// Caught by: rejects-different
import type { Rng } from 'tailbound';

type Polynomial = (point: number[]) => number;

export function areIdentical(
  n: number,
  p: number,
  f: Polynomial,
  g: Polynomial,
  rounds: number,
  rng: Rng,
): boolean {
  for (let round = 0; round < rounds; round++) {
    const point = Array.from({ length: n }, () => rng.int(Math.min(p, 100)));
    if (f(point) !== g(point)) return false;
  }
  return true;
}
