import type { Rng } from 'tailbound';

export function hasWitness(
  p: number,
  t: number,
  isWitness: (r: number) => boolean,
  rng: Rng,
): boolean {
  // rng.int(p) is uniform in 0..p-1. You have two such draws, and t tests.
  return false;
}
