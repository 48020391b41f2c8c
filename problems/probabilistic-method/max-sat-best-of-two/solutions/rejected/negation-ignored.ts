// Mistake: the count takes every literal as positive.
// Caught by: better-of-two
import type { Rng } from 'tailbound';

function countSatisfied(clauses: number[][], assignment: boolean[]): number {
  const isTrue = (literal: number): boolean => assignment[Math.abs(literal) - 1];
  return clauses.filter((clause) => clause.some(isTrue)).length;
}

export function bestOfTwo(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  const fair = y.map(() => rng.bit() === 1);
  const rounded = y.map((chance) => rng.float() < chance);
  return countSatisfied(clauses, fair) > countSatisfied(clauses, rounded) ? fair : rounded;
}
