// Mistake: f and g are evaluated at different points.
// Caught by: accepts-identical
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
    const draw = (): number[] => Array.from({ length: n }, () => rng.int(p));
    if (f(draw()) !== g(draw())) return false;
  }
  return true;
}
