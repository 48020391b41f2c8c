// Mistake: the step is a constant, so only the start is random.
// Caught by: seldom-misses
import type { Rng } from 'tailbound';

export function hasWitness(
  p: number,
  t: number,
  isWitness: (r: number) => boolean,
  rng: Rng,
): boolean {
  const a = 7919;
  const b = rng.int(p);
  for (let i = 1; i <= t; i++) {
    if (isWitness((a * i + b) % p)) return true;
  }
  return false;
}
