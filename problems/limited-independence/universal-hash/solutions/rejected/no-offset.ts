// Mistake: there is no offset, which can nearly double the chance of a collision.
// Caught by: universal
import type { Rng } from 'tailbound';

export function drawHash(p: number, m: number, rng: Rng): (key: number) => number {
  const a = BigInt(1 + rng.int(p - 1));
  return (key) => Number((a * BigInt(key)) % BigInt(p)) % m;
}
