// Mistake: all coins come from one word, and shifts wrap around, so v and v + 32 share a coin.
// Caught by: edge-odds
import type { Rng } from 'tailbound';

export function randomCut(n: number, edges: [number, number][], rng: Rng): number[] {
  const coins = rng.int(2 ** 32);
  return [...Array(n).keys()].filter((vertex) => (coins >>> vertex) & 1);
}
