// Mistake: it ignores its coins and sets every variable to true.
// Caught by: clause-odds
import type { Rng } from 'tailbound';

export function assign(n: number, clauses: number[][], rng: Rng): boolean[] {
  return Array.from({ length: n }, () => true);
}
