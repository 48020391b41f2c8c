// Mistake: the numbers are drawn anew for every key.
// Caught by: same-value
import type { Rng } from 'tailbound';

export function drawHash(p: number, m: number, rng: Rng): (key: number) => number {
  return (key) =>
    Number((BigInt(1 + rng.int(p - 1)) * BigInt(key) + BigInt(rng.int(p))) % BigInt(p)) % m;
}
