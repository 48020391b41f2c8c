// Draws one number below p^k, whose digits in base p are the coefficients.
import type { Rng } from 'tailbound';

export function drawHash(p: number, k: number, rng: Rng): (key: number) => number {
  const base = BigInt(p);
  const drawn = rng.bigint(base ** BigInt(k));
  const evaluate = (digits: bigint, x: bigint): bigint =>
    digits === 0n ? 0n : (digits % base) + x * evaluate(digits / base, x);
  return (key) => Number(evaluate(drawn, BigInt(key)) % base);
}
