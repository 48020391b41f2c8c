// The vector holds powers of a random point, so each row is a polynomial evaluated there.
import type { Rng } from 'tailbound';

const PRIME = 1_000_003;

type Apply = (vector: number[]) => number[];

export function verify(n: number, a: Apply, b: Apply, c: Apply, rounds: number, rng: Rng): boolean {
  return Array.from({ length: rounds }, () => rng.int(PRIME)).every((point) => {
    const powers = [1];
    while (powers.length < n) powers.push((powers.at(-1)! * point) % PRIME);
    return String(c(powers)) === String(a(b(powers)));
  });
}
