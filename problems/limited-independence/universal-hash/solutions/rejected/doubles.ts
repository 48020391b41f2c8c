// Mistake: the product is taken in doubles, which round above 2^53.
// Caught by: universal
import type { Rng } from 'tailbound';

export function drawHash(p: number, m: number, rng: Rng): (key: number) => number {
  const [a, b] = [1 + rng.int(p - 1), rng.int(p)];
  return (key) => ((a * key + b) % p) % m;
}
