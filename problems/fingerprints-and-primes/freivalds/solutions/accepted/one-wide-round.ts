// One round with entries below 2^rounds errs no more often than that many rounds of bits.
import type { Rng } from 'tailbound';

type Apply = (vector: number[]) => number[];

export function verify(n: number, a: Apply, b: Apply, c: Apply, rounds: number, rng: Rng): boolean {
  const vector: number[] = [];
  for (let at = 0; at < n; at++) vector[at] = Math.floor(Math.random() * 2 ** rounds);
  const difference = c(vector);
  a(b(vector)).forEach((entry, at) => (difference[at] -= entry));
  return Math.hypot(...difference) === 0;
}
