// Mistake: every fractional variable gets a fair coin.
// Caught by: variable-odds
import type { Rng } from 'tailbound';

export function roundAssignment(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  return y.map((chance) => chance === 1 || (chance > 0 && rng.bit() === 1));
}
