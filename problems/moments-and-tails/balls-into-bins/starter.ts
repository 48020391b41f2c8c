import type { Rng } from 'tailbound';

export function throwBalls(m: number, n: number, rng: Rng): number[] {
  const loads = new Array<number>(n).fill(0);
  // Throw the m balls. rng.int(k) is uniform in 0..k-1.
  return loads;
}
