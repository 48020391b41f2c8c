// Mistake: the loop runs from 0 to t, both included.
// Caught by: tests
import type { Rng } from 'tailbound';

export function hasWitness(
  p: number,
  t: number,
  isWitness: (r: number) => boolean,
  rng: Rng,
): boolean {
  const a = rng.int(p);
  const b = rng.int(p);
  for (let i = 0; i <= t; i++) {
    if (isWitness((a * i + b) % p)) return true;
  }
  return false;
}
