// Mistake: rng.int(3) has three values, so the coin is biased and cuts an edge 4 times in 9.
// Caught by: edge-odds
import type { Rng } from 'tailbound';

export function randomCut(n: number, edges: [number, number][], rng: Rng): number[] {
  return [...Array(n).keys()].filter(() => rng.int(3) === 0);
}
