// Mistake: products are taken in doubles, which round above 2^53.
// Caught by: polynomial
import type { Rng } from 'tailbound';

export function drawHash(p: number, k: number, rng: Rng): (key: number) => number {
  const coefficients = Array.from({ length: k }, () => rng.int(p));
  return (key) => coefficients.reduce((value, next) => (value * key + next) % p, 0);
}
