// Mistake: its own generator starts from the same seed in every run.
// Caught by: variable-odds
import type { Rng } from 'tailbound';

let seed = 2024;
const next = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;

export function roundAssignment(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  return y.map((chance) => next() < chance);
}
