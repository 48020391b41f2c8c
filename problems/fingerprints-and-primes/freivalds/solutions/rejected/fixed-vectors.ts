// Mistake: the vectors look irregular, but are the same in every run.
// Caught by: rejects-others
import type { Rng } from 'tailbound';

type Apply = (vector: number[]) => number[];

export function verify(n: number, a: Apply, b: Apply, c: Apply, rounds: number, rng: Rng): boolean {
  for (let round = 0; round < rounds; round++) {
    const vector = Array.from({ length: n }, (_, at) => (at + 2) ** 2 + round);
    const left = a(b(vector));
    const right = c(vector);
    if (left.some((entry, at) => entry !== right[at])) return false;
  }
  return true;
}
