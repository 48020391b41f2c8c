// Mistake: a coin picks the method. That reaches 3/4 too, but is not the better of the two.
// Caught by: better-of-two
import type { Rng } from 'tailbound';

export function bestOfTwo(n: number, clauses: number[][], y: number[], rng: Rng): boolean[] {
  const isFair = rng.bit() === 1;
  return y.map((chance) => rng.float() < (isFair ? 0.5 : chance));
}
