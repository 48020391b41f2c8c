// Mistake: pivots come from a generator with a fixed seed, so every run makes the same choices.
// Caught by: pair-odds
import type { Rng } from 'tailbound';

let seed = 12345;
function draw(n: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % n;
}

export function quicksort<T>(items: T[], compare: (a: T, b: T) => number, rng: Rng): T[] {
  if (items.length <= 1) return items;
  const pivot = items[draw(items.length)];
  const smaller: T[] = [];
  const equal: T[] = [];
  const larger: T[] = [];
  for (const item of items) {
    const order = compare(item, pivot);
    (order < 0 ? smaller : order > 0 ? larger : equal).push(item);
  }
  return [...quicksort(smaller, compare, rng), ...equal, ...quicksort(larger, compare, rng)];
}
