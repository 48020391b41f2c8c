// Draws one number of n bits, and reads the assignment off its digits.
import type { Rng } from 'tailbound';

export function assign(n: number, clauses: number[][], rng: Rng): boolean[] {
  const digits = rng
    .bigint(1n << BigInt(n))
    .toString(2)
    .padStart(n, '0');
  return [...digits].map((digit) => digit === '1');
}
