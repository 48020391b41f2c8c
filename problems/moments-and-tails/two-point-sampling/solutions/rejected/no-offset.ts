// Mistake: there is no offset, so the points are multiples of one number.
// Caught by: seldom-misses
import type { Rng } from 'tailbound';

export function hasWitness(
  p: number,
  t: number,
  isWitness: (r: number) => boolean,
  rng: Rng,
): boolean {
  const a = rng.int(p);
  for (let i = 1; i <= t; i++) {
    if (isWitness((a * i) % p)) return true;
  }
  return false;
}
