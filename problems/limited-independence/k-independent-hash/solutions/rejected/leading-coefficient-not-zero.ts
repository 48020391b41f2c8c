// Mistake: the leading coefficient is never 0, so some lists of values never come.
// Caught by: jointly-uniform
import type { Rng } from 'tailbound';

export function drawHash(p: number, k: number, rng: Rng): (key: number) => number {
  const prime = BigInt(p);
  const coefficients = Array.from({ length: k }, (_, at) =>
    at === 0 && k > 1 ? 1n + rng.bigint(prime - 1n) : rng.bigint(prime),
  );
  return (key) => {
    let value = 0n;
    for (const coefficient of coefficients) value = (value * BigInt(key) + coefficient) % prime;
    return Number(value);
  };
}
