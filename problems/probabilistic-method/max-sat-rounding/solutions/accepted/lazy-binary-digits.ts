// Compares each fraction with a uniform number whose binary digits are flipped only as needed.
import type { Rng } from 'tailbound';

function biasedCoin(probability: number, rng: Rng): boolean {
  let rest = probability;
  while (rest > 0 && rest < 1) rest = 2 * rest - rng.bit();
  return rest >= 1;
}

export function roundAssignment(n: number, _clauses: number[][], y: number[], rng: Rng): boolean[] {
  return Array.from({ length: n }, (_, i) => biasedCoin(y[i], rng));
}
