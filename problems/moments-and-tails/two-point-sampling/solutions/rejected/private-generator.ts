// Mistake: the points come from a generator with a fixed seed, so every run tests the same ones.
// Caught by: seldom-misses
import type { Rng } from 'tailbound';

let seed = 12345;
function draw(n: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % n;
}

export function hasWitness(
  p: number,
  t: number,
  isWitness: (r: number) => boolean,
  rng: Rng,
): boolean {
  for (let i = 1; i <= t; i++) {
    if (isWitness(draw(p))) return true;
  }
  return false;
}
