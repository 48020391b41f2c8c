// Mistake: it fixes the bits straight to the target, from the lowest up.
// Caught by: steps
import type { Rng } from 'tailbound';

export function route(d: number, source: number, target: number, rng: Rng): number[] {
  const nodes = [source];
  let node = source;
  for (const goal of [target]) {
    for (let bit = 0; bit < d; bit++) {
      if (((node ^ goal) & (1 << bit)) === 0) continue;
      node ^= 1 << bit;
      nodes.push(node);
    }
  }
  return nodes;
}
