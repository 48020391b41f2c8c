// Mistake: it throws n balls instead of m.
// Caught by: all-balls
import type { Rng } from 'tailbound';

export function throwBalls(m: number, n: number, rng: Rng): number[] {
  const loads = new Array<number>(n).fill(0);
  for (let ball = 0; ball < n; ball++) loads[rng.int(n)]++;
  return loads;
}
