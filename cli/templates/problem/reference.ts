import type { Rng } from 'tailbound';

export function pickItem(items: number[], rng: Rng): number {
  return items[rng.int(items.length)];
}
