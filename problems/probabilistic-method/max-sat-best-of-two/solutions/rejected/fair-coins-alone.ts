// Mistake: it never rounds.
// Caught by: three-quarters
import type { Rng } from 'tailbound';

export function bestOfTwo(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  return y.map(() => rng.bit() === 1);
}
