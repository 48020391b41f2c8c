// Mistake: all variables share one coin.
// Caught by: clause-odds
import type { Rng } from 'tailbound';

export function assign(n: number, clauses: number[][], rng: Rng): boolean[] {
  return new Array<boolean>(n).fill(rng.bit() === 1);
}
