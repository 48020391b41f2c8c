// Rules out a few small factors, then raises random bases to the power n - 1 from the high bit down.
import type { Rng } from 'tailbound';

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const digit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (digit === '1') result = (result * base) % modulus;
  }
  return result;
}

export function isPrime(n: bigint, rounds: number, rng: Rng): boolean {
  for (const small of [2n, 3n, 5n]) if (n % small === 0n) return n === small;
  for (let round = 0; round < rounds; round++) {
    const base = 2n + rng.bigint(n - 3n);
    if (power(base, n - 1n, n) !== 1n) return false;
  }
  return true;
}
