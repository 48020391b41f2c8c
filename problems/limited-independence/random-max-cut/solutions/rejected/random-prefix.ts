// Mistake: the vertices are split at a random index, which seldom parts close ones.
// Caught by: edge-odds
import type { Rng } from 'tailbound';

export function randomCut(n: number, edges: [number, number][], rng: Rng): number[] {
  return [...Array(rng.int(n + 1)).keys()];
}
