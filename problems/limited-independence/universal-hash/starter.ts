import type { Rng } from 'tailbound';

export function drawHash(p: number, m: number, rng: Rng): (key: number) => number {
  // Draw here, once. rng.int(k) is uniform in 0..k-1.
  return (key) => 0;
}
