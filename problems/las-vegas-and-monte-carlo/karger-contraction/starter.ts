import type { Rng } from 'tailbound';

export function contract(n: number, edges: [number, number][], rng: Rng): number[] {
  // Keep track of the merged vertex that each original vertex belongs to.
  // rng.int(k) is uniform in 0..k-1.
  return [];
}
