import type { Rng } from 'tailbound';

export function roundAssignment(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  return y.map((chance) => rng.float() < chance);
}
