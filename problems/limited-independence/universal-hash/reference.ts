import type { Rng } from 'tailbound';

export function drawHash(p: number, m: number, rng: Rng): (key: number) => number {
  const a = BigInt(1 + rng.int(p - 1));
  const b = BigInt(rng.int(p));
  // The product can reach 2^62, which a number would round.
  return (key) => Number((a * BigInt(key) + b) % BigInt(p)) % m;
}
