// Mistake: it wants most of the points to be witnesses, though one is proof.
// Caught by: reports-witness
import type { Rng } from 'tailbound';

export function hasWitness(
  p: number,
  t: number,
  isWitness: (r: number) => boolean,
  rng: Rng,
): boolean {
  const a = rng.int(p);
  const b = rng.int(p);
  let found = 0;
  for (let i = 1; i <= t; i++) {
    if (isWitness((a * i + b) % p)) found++;
  }
  return found > t / 2;
}
