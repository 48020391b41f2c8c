// Flips a random set of bits to reach the midpoint, then fixes the bits that differ from the target, lowest first.
import type { Rng } from 'tailbound';

export function route(d: number, source: number, target: number, rng: Rng): number[] {
  const path = [source];
  let node = source;
  for (let bit = 0; bit < d; bit++) {
    if (rng.bit() === 1) {
      node ^= 1 << bit;
      path.push(node);
    }
  }
  while (node !== target) {
    const difference = node ^ target;
    node ^= difference & -difference;
    path.push(node);
  }
  return path;
}
