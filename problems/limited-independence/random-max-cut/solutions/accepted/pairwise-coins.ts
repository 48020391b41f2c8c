// Draws only about log n bits. The side of a vertex is the parity of the bits that its name selects.
import type { Rng } from 'tailbound';

export function randomCut(n: number, edges: [number, number][], rng: Rng): number[] {
  const seed = rng.int(2 ** Math.ceil(Math.log2(n + 1)));
  const parity = (bits: number): number => (bits === 0 ? 0 : 1 - parity(bits & (bits - 1)));
  return [...Array(n).keys()].filter((vertex) => parity(seed & (vertex + 1)));
}
