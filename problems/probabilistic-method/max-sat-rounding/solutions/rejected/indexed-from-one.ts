// Mistake: it keeps a spare value at index 0.
// Caught by: one-value-each
import type { Rng } from 'tailbound';

export function roundAssignment(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  return [0, ...y].map((chance) => rng.float() < chance);
}
