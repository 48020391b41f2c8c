// Computes a^(n-1) from the top bit down, and watches each squaring for a false root of 1.
import type { Rng } from 'tailbound';

export function isPrime(n: bigint, rounds: number, rng: Rng): boolean {
  const bits = (n - 1n).toString(2);
  for (let left = rounds; left-- > 0;) {
    const base = 1n + rng.bigint(n - 1n);
    let value = 1n;
    for (const bit of bits) {
      const square = (value * value) % n;
      if (square === 1n && value !== 1n && value !== n - 1n) return false;
      value = bit === '1' ? (square * base) % n : square;
    }
    if (value !== 1n) return false;
  }
  return true;
}
