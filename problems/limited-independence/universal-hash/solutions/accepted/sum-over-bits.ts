// Adds a random number for each bit of the key. Two keys collide with probability exactly 1/m.
import type { Rng } from 'tailbound';

export function drawHash(p: number, m: number, rng: Rng): (key: number) => number {
  const weights = Array.from(p.toString(2), () => rng.int(m));
  return (key) => weights.reduce((sum, weight, bit) => sum + weight * ((key >> bit) & 1), 0) % m;
}
