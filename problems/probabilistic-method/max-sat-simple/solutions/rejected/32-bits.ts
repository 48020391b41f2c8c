// Mistake: shifts wrap round at 32, so variables 32 apart share a coin.
// Caught by: clause-odds
import type { Rng } from 'tailbound';

export function assign(n: number, clauses: number[][], rng: Rng): boolean[] {
  const bits = rng.int(2 ** 32);
  return Array.from({ length: n }, (_, index) => ((bits >>> index) & 1) === 1);
}
