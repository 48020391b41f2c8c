// Mistake: it multiplies out the whole product.
// Caught by: applications
import type { Rng } from 'tailbound';

type Apply = (vector: number[]) => number[];

export function verify(n: number, a: Apply, b: Apply, c: Apply, rounds: number, rng: Rng): boolean {
  for (let round = 0; round < n; round++) {
    const vector = Array.from({ length: n }, (_, at) => Number(at === round));
    const left = a(b(vector));
    const right = c(vector);
    if (left.some((entry, at) => entry !== right[at])) return false;
  }
  return true;
}
