import type { Rng } from 'tailbound';

export function bestOfTwo(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  // The literal -3 is true when assignment[2] is false.
  return [];
}
