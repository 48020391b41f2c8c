// It draws no coupons: the wait for each new kind is geometric, and is sampled by inversion.
import type { Rng } from 'tailbound';

export function collect(n: number, rng: Rng): number {
  let draws = 1;
  for (let owned = 1; owned < n; owned++) {
    draws += 1 + Math.floor(Math.log(1 - Math.random()) / Math.log(owned / n));
  }
  return draws;
}
