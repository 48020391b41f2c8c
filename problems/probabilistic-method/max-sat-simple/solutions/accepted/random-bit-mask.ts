// Draws one uniform n-bit number and reads the variables off its bits.
import type { Rng } from 'tailbound';

export function assign(n: number, _clauses: number[][], rng: Rng): boolean[] {
  const mask = rng.bigint(1n << BigInt(n));
  return Array.from({ length: n }, (_, i) => ((mask >> BigInt(i)) & 1n) === 1n);
}
