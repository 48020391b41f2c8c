// Draws until the base is a unit, which meets the bound exactly, and tests a^n = a instead.
import type { Rng } from 'tailbound';

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

export function isPrime(n: bigint, rounds: number, rng: Rng): boolean {
  if (rounds === 0) return true;
  let base = 0n;
  while (gcd(base, n) !== 1n) base = rng.bigint(n);
  let value = 1n;
  for (const bit of n.toString(2)) value = (value * value * (bit === '1' ? base : 1n)) % n;
  return value === base && isPrime(n, rounds - 1, rng);
}
