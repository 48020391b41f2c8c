// Mistake: each literal gets a coin, and is made true on heads.
// Caught by: clause-odds
import type { Rng } from 'tailbound';

export function assign(n: number, clauses: number[][], rng: Rng): boolean[] {
  const assignment = new Array<boolean>(n).fill(false);
  for (const literal of clauses.flat()) {
    if (rng.bit() === 1) assignment[Math.abs(literal) - 1] = literal > 0;
  }
  return assignment;
}
