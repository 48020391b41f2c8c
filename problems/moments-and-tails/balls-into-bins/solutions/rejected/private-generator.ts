// Mistake: the bins come from a generator with a fixed seed, so every run is the same.
// Caught by: maximum-load
import type { Rng } from 'tailbound';

let seed = 12345;
function draw(n: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % n;
}

export function throwBalls(m: number, n: number, rng: Rng): number[] {
  const loads = new Array<number>(n).fill(0);
  for (let ball = 0; ball < m; ball++) loads[draw(n)]++;
  return loads;
}
