import type { Rng } from 'tailbound';

export function assign(n: number, clauses: number[][], rng: Rng): boolean[] {
  // rng.bit() is 0 or 1, each with probability 1/2.
  return [];
}
