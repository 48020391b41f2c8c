import type { Rng } from 'tailbound';

export function roundAssignment(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  // rng.float() is uniform in [0, 1).
  return [];
}
