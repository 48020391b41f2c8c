// Mistake: fill puts one draw in every place.
// Caught by: jointly-uniform
import type { Rng } from 'tailbound';

export function drawHash(p: number, k: number, rng: Rng): (key: number) => number {
  const prime = BigInt(p);
  const coefficients = new Array<bigint>(k).fill(rng.bigint(prime));
  return (key) => {
    let value = 0n;
    for (const coefficient of coefficients) value = (value * BigInt(key) + coefficient) % prime;
    return Number(value);
  };
}
