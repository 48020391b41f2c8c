// Mistake: all variables get the same value.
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
    const point = new Array<number>(n).fill(rng.int(p));
    if (f(point) !== g(point)) return false;
  }
  return true;
}
