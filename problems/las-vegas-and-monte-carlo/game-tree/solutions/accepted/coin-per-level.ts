// One coin for each level is enough, by linearity of expectation. A loop does the walk.
import type { Rng } from 'tailbound';

export function evaluate(k: number, leaf: (index: number) => boolean, rng: Rng): boolean {
  const flips = rng.int(4 ** k);
  let value = false;
  for (let next = 0; next < 4 ** k;) {
    value = leaf(next ^ flips);
    // Climb while this is a second child, or a first child that settles its gate.
    let size = 1;
    for (let isOr = true; size < 4 ** k && (next & size || value === isOr); isOr = !isOr) size *= 2;
    next += size - (next % size);
  }
  return value;
}
