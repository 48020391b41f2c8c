import type { Rng } from 'tailbound';

export function route(d: number, source: number, target: number, rng: Rng): number[] {
  // node ^ (1 << bit) is the neighbour of node that differs in that bit.
  // rng.int(k) is uniform in 0..k-1.
  return [source, target];
}
