import type { Rng } from 'tailbound';

export function isPrime(n: bigint, rounds: number, rng: Rng): boolean {
  // Literals end in n, as in n % 2n. rng.bigint(m) is uniform in 0..m-1.
  // base ** exponent would be far too large: reduce modulo n after every product.
  return false;
}
