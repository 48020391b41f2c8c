// Mistake: it returns a coin for each vertex instead of the vertices of a side.
// Caught by: valid-cut
import type { Rng } from 'tailbound';

export function randomCut(n: number, edges: [number, number][], rng: Rng): number[] {
  return Array.from({ length: n }, () => rng.bit());
}
