// Mistake: a variable is false, not true, with probability y.
// Caught by: variable-odds
import type { Rng } from 'tailbound';

export function roundAssignment(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  return y.map((chance) => rng.float() > chance);
}
