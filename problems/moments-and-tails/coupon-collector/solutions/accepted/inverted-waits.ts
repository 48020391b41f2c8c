// Adds up the geometric waits for each new kind, each sampled by inverting its distribution function.
import type { Rng } from 'tailbound';

export function collect(n: number, rng: Rng): number {
  let draws = 1;
  for (let missing = n - 1; missing > 0; missing--) {
    draws += 1 + Math.floor(Math.log1p(-rng.float()) / Math.log1p(-missing / n));
  }
  return draws;
}
