// Chooses the sides with pairwise independent coins, the parities of subsets of a short random seed.
import type { Rng } from 'tailbound';

export function randomCut(n: number, _edges: [number, number][], rng: Rng): number[] {
  let sides = [0];
  while (sides.length < n) {
    const coin = rng.bit();
    sides = sides.concat(sides.map((side) => side ^ coin));
  }
  return Array.from({ length: n }, (_, vertex) => vertex).filter((vertex) => sides[vertex] === 1);
}
