// Mistake: all packets share one midpoint, as it comes from a generator with a fixed seed.
// Caught by: congestion
import type { Rng } from 'tailbound';

let seed = 12345;
function draw(n: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % n;
}

export function route(d: number, source: number, target: number, rng: Rng): number[] {
  const midpoint = draw(2 ** d);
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
