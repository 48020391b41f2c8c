// Sieves one table of primes for every n, sends an index into it, and divides in bigint.
import type { Rng } from 'tailbound';

const LIMIT = 40_000;
const crossedOut = new Uint8Array(LIMIT);
const primes: bigint[] = [];
for (let n = 2; n < LIMIT; n++) {
  if (crossedOut[n]) continue;
  primes.push(BigInt(n));
  for (let multiple = n * n; multiple < LIMIT; multiple += n) crossedOut[multiple] = 1;
}

const remainder = (bits: string, index: number): bigint => BigInt(`0b${bits}`) % primes[index];

export function alice(bits: string, rng: Rng): string {
  const index = rng.int(4096);
  return index.toString(2).padStart(12, '0') + remainder(bits, index).toString(2);
}

export function bob(bits: string, message: string): boolean {
  return remainder(bits, parseInt(message.slice(0, 12), 2)) === BigInt(`0b${message.slice(12)}`);
}
