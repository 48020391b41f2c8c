import type { Rng } from 'tailbound';

export function collect(n: number, rng: Rng): number {
  // rng.int(n) draws a coupon, of a kind in 0..n-1.
  // Remember which kinds you own, and count the draws.
  return 0;
}
