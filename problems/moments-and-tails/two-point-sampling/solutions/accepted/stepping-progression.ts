// Walks from a random start in steps of one random length modulo p, testing each point.
import type { Rng } from 'tailbound';

export function hasWitness(
  p: number,
  t: number,
  isWitness: (r: number) => boolean,
  rng: Rng,
): boolean {
  const modulus = BigInt(p);
  const seed = rng.bigint(modulus * modulus);
  const step = Number(seed / modulus);
  let point = Number(seed % modulus);
  for (let tested = 0; tested < t; tested++) {
    if (isWitness(point)) return true;
    point = (point + step) % p;
  }
  return false;
}
