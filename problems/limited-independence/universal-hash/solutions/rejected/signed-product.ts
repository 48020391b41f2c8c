// Mistake: Math.imul keeps only 32 bits of the product, and may make it negative.
// Caught by: in-range
import type { Rng } from 'tailbound';

export function drawHash(p: number, m: number, rng: Rng): (key: number) => number {
  const [a, b] = [1 + rng.int(p - 1), rng.int(p)];
  return (key) => ((Math.imul(a, key) + b) % p) % m;
}
