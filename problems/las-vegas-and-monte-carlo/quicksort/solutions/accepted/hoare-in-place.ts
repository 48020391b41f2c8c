// Hoare's partition in place, with a list of ranges. The pivot stays in its range.
import type { Rng } from 'tailbound';

export function quicksort<T>(items: T[], compare: (a: T, b: T) => number, rng: Rng): T[] {
  const ranges = [[0, items.length - 1]];
  for (const [low, high] of ranges) {
    if (low >= high) continue;
    const pivot = items[low + Math.floor(Math.random() * (high - low + 1))];
    let [left, right] = [low, high];
    while (left <= right) {
      while (compare(items[left], pivot) < 0) left++;
      while (compare(items[right], pivot) > 0) right--;
      if (left > right) break;
      [items[left], items[right]] = [items[right], items[left]];
      left++;
      right--;
    }
    ranges.push([low, right], [left, high]);
  }
  return items;
}
