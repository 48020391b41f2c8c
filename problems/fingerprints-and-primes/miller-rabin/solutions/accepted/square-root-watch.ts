// Computes the power n - 1 from the high bit down and rejects as soon as a squaring reveals a third square root of 1.
import type { Rng } from 'tailbound';

function isWitness(base: bigint, n: bigint): boolean {
  const minusOne = n - 1n;
  let value = 1n;
  for (const digit of minusOne.toString(2)) {
    const square = (value * value) % n;
    if (square === 1n && value !== 1n && value !== minusOne) return true;
    value = digit === '1' ? (square * base) % n : square;
  }
  return value !== 1n;
}

export function isPrime(n: bigint, rounds: number, rng: Rng): boolean {
  if (n % 2n === 0n) return n === 2n;
  for (let round = 0; round < rounds; round++) {
    if (isWitness(1n + rng.bigint(n - 1n), n)) return false;
  }
  return true;
}
