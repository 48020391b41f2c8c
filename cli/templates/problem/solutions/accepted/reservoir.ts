// Another honest way: keep the i-th item with probability 1/i.
import type { Rng } from 'tailbound';

export function pickItem(items: number[], rng: Rng): number {
  return items.reduce((kept, item, index) => (rng.int(index + 1) === 0 ? item : kept));
}
