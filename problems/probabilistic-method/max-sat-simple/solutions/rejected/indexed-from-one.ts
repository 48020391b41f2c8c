// Mistake: it keeps a spare value at index 0.
// Caught by: one-value-each
import type { Rng } from 'tailbound';

export function assign(n: number, clauses: number[][], rng: Rng): boolean[] {
  return Array.from({ length: n + 1 }, () => rng.bit() === 1);
}
