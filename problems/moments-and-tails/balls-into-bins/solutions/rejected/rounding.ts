// Mistake: it rounds instead of flooring, so the first and last bin get half their share.
// Caught by: maximum-load
import type { Rng } from 'tailbound';

export function throwBalls(m: number, n: number, rng: Rng): number[] {
  const loads = new Array<number>(n).fill(0);
  for (let ball = 0; ball < m; ball++) loads[Math.round(rng.float() * (n - 1))]++;
  return loads;
}
