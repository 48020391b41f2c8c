// Mistake: one draw serves as the threshold for all variables.
// Caught by: clause-odds
import type { Rng } from 'tailbound';

export function roundAssignment(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  const threshold = rng.float();
  return y.map((chance) => threshold < chance);
}
