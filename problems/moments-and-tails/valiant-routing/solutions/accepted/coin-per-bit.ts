// The midpoint is never named: a coin says whether to flip each bit, from the lowest up.
import type { Rng } from 'tailbound';

export function route(d: number, source: number, target: number, rng: Rng): number[] {
  const nodes = [source];
  const flip = (mask: number): number => nodes.push(nodes.at(-1)! ^ mask);
  for (let mask = 1; mask < 1 << d; mask *= 2) if (rng.bit()) flip(mask);
  for (let wrong = nodes.at(-1)! ^ target; wrong !== 0; wrong &= wrong - 1) flip(wrong & -wrong);
  return nodes;
}
