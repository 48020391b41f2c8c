import type { Rng } from 'tailbound';

export function pickItem(items: number[], rng: Rng): number {
  // rng.int(n) is uniform in 0..n-1.
  return items[0];
}
