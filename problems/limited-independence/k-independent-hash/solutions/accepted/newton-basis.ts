// Draws uniform coefficients in the falling-factorial basis and evaluates them by Horner's rule.
import type { Rng } from 'tailbound';

function multiplyMod(a: number, b: number, p: number): number {
  return (((a * (b >>> 16)) % p) * 65536 + a * (b & 65535)) % p;
}

export function drawHash(p: number, k: number, rng: Rng): (key: number) => number {
  const coefficients = Array.from({ length: k }, (): number => rng.int(p));
  return (key: number): number =>
    coefficients.reduceRight(
      (value, coefficient, i) => (multiplyMod(value, (key - i + p) % p, p) + coefficient) % p,
      0,
    );
}
