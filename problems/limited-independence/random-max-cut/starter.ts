import type { Rng } from 'tailbound';

export function randomCut(n: number, edges: [number, number][], rng: Rng): number[] {
  // rng.bit() is 0 or 1, each with probability 1/2.
  return [];
}
