import type { Rng } from 'tailbound';

export function randomCut(n: number, edges: [number, number][], rng: Rng): number[] {
  // The edges play no part: the same coins serve for every graph.
  const vertices = Array.from({ length: n }, (_, vertex) => vertex);
  return vertices.filter(() => rng.bit() === 1);
}
