// Draws one random weight for each bit of the key, and adds the weights of the set bits modulo m.
import type { Rng } from 'tailbound';

export function drawHash(p: number, m: number, rng: Rng): (key: number) => number {
  const weights = Array.from({ length: 32 - Math.clz32(p - 1) }, (): number => rng.int(m));
  return (key: number): number =>
    weights.reduce((sum, weight, bit) => sum + ((key >>> bit) & 1) * weight, 0) % m;
}
