// Draws both assignments and keeps one tally of how far rounding leads the fair coins.
import type { Rng } from 'tailbound';

function holds(clause: number[], values: boolean[]): boolean {
  return clause.some((literal) => values[Math.abs(literal) - 1] === literal > 0);
}

export function bestOfTwo(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  const fair: boolean[] = [];
  const rounded: boolean[] = [];
  for (let i = 0; i < n; i++) {
    fair.push(rng.bit() === 1);
    rounded.push(rng.float() < y[i]);
  }
  let lead = 0;
  for (const clause of clauses)
    lead += Number(holds(clause, rounded)) - Number(holds(clause, fair));
  return lead >= 0 ? rounded : fair;
}
