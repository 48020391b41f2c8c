// One draw below p² gives the first two points, and the others continue their line.
import type { Rng } from 'tailbound';

export function hasWitness(
  p: number,
  t: number,
  isWitness: (r: number) => boolean,
  rng: Rng,
): boolean {
  const modulus = BigInt(p);
  const both = rng.bigint(modulus ** 2n);
  let [point, next] = [both / modulus, both % modulus];
  for (let left = t; left > 0; left--) {
    if (isWitness(Number(point))) return true;
    [point, next] = [next, (2n * next - point + modulus) % modulus];
  }
  return false;
}
