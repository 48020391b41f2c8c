import type { Rng } from 'tailbound';

export function drawHash(p: number, k: number, rng: Rng): (key: number) => number {
  const prime = BigInt(p);
  const coefficients = Array.from({ length: k }, () => rng.bigint(prime));
  return (key) => {
    // Horner's rule, in bigints because a product can reach 2^62.
    let value = 0n;
    for (const coefficient of coefficients) value = (value * BigInt(key) + coefficient) % prime;
    return Number(value);
  };
}
