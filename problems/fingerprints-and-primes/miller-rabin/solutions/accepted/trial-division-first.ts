// Divides by small numbers first, then halves the exponent for as long as the power is 1.
import type { Rng } from 'tailbound';

function raise(base: bigint, exponent: bigint, n: bigint): bigint {
  if (exponent === 0n) return 1n;
  const root = raise(base, exponent >> 1n, n);
  return (root * root * (exponent & 1n ? base : 1n)) % n;
}

function isWitness(base: bigint, n: bigint): boolean {
  for (let exponent = n - 1n; ; exponent >>= 1n) {
    const value = raise(base, exponent, n);
    if (value !== 1n) return value !== n - 1n || exponent === n - 1n;
    if (exponent & 1n) return false;
  }
}

export function isPrime(n: bigint, rounds: number, rng: Rng): boolean {
  for (let divisor = 2n; divisor < 100n; divisor++) {
    if (n % divisor === 0n) return n === divisor;
  }
  return Array.from({ length: rounds }).every(() => !isWitness(2n + rng.bigint(n - 2n), n));
}
