import type { Rng } from 'tailbound';

export function quicksort<T>(items: T[], compare: (a: T, b: T) => number, rng: Rng): T[] {
  // rng.int(items.length) is a uniformly random index.
  // Items are opaque: compare(a, b) is the only way to learn their order.
  return items;
}
