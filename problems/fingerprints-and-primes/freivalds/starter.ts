import type { Rng } from 'tailbound';

type Apply = (vector: number[]) => number[];

export function verify(n: number, a: Apply, b: Apply, c: Apply, rounds: number, rng: Rng): boolean {
  // a(v) is the matrix A times the vector v. rng.bit() is 0 or 1.
  return false;
}
