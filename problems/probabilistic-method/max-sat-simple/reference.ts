import type { Rng } from 'tailbound';

export function assign(n: number, clauses: number[][], rng: Rng): boolean[] {
  // The clauses matter only to the analysis.
  return Array.from({ length: n }, () => rng.bit() === 1);
}
