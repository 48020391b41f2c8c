// Mistake: the midpoint is a hash of the source, so a packet always takes the same route.
// Caught by: random-detour
import type { Rng } from 'tailbound';

export function route(d: number, source: number, target: number, rng: Rng): number[] {
  const midpoint = Math.imul(source + 1, 0x9e3779b1) >>> (32 - d);
  const nodes = [source];
  let node = source;
  for (const goal of [midpoint, target]) {
    for (let bit = d - 1; bit >= 0; bit--) {
      if (((node ^ goal) & (1 << bit)) === 0) continue;
      node ^= 1 << bit;
      nodes.push(node);
    }
  }
  return nodes;
}
