// Compares the two polynomials at a fresh uniform point and recurses on the remaining rounds.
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
  if (rounds === 0) return true;
  const point = Array.from({ length: n }, () => rng.int(p) + 1);
  return f(point) === g(point) && areIdentical(n, p, f, g, rounds - 1, rng);
}
