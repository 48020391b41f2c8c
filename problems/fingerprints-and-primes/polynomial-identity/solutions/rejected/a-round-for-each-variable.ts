// Mistake: it takes n times as many points as it may.
// Caught by: evaluations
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
  for (let round = 0; round < n * rounds; round++) {
    const point = Array.from({ length: n }, () => rng.int(p));
    if (f(point) !== g(point)) return false;
  }
  return true;
}
