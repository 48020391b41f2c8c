// Mistake: a coupon is kept only if it is the next kind in order.
// Caught by: tail
import type { Rng } from 'tailbound';

export function collect(n: number, rng: Rng): number {
  const owned = new Set<number>();
  let draws = 0;
  while (owned.size < n) {
    if (rng.int(n) === owned.size) owned.add(owned.size);
    draws++;
  }
  return draws;
}
