// Mistake: 0 is never drawn, which makes the error d/(p − 1).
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
    const point = Array.from({ length: n }, () => 1 + rng.int(p - 1));
    if (f(point) !== g(point)) return false;
  }
  return true;
}
