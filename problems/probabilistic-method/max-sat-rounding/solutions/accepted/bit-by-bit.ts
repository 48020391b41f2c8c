// Compares fair bits with the binary digits of y, which takes two bits a variable on average.
import type { Rng } from 'tailbound';

function flip(chance: number, rng: Rng): boolean {
  const digit = chance >= 0.5 ? 1 : 0;
  return rng.bit() === digit ? flip(2 * chance - digit, rng) : digit === 1;
}

export function roundAssignment(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  const assignment: boolean[] = [];
  for (let index = n - 1; index >= 0; index--) assignment.unshift(flip(y[index], rng));
  return assignment;
}
