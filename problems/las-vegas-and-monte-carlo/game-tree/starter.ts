import type { Rng } from 'tailbound';

export function evaluate(k: number, leaf: (index: number) => boolean, rng: Rng): boolean {
  // A subtree is a run of consecutive leaves, and its children are the two halves.
  // rng.bit() is a fair coin.
  return leaf(0);
}
