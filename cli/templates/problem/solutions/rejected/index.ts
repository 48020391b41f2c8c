// Mistake: it returns the index.
// Caught by: is-an-item
import type { Rng } from 'tailbound';

export function pickItem(items: number[], rng: Rng): number {
  return rng.int(items.length);
}
