// Space-Saving with the counters in descending order, so that the last one is always the one to take over.
interface State {
  items: Int32Array;
  counts: Int32Array;
}

export function init({ k }: { k: number }): State {
  return { items: new Int32Array(k).fill(-1), counts: new Int32Array(k) };
}

export function update({ items, counts }: State, item: number): void {
  const found = items.indexOf(item);
  const place = found >= 0 ? found : items.length - 1;
  // Swapping with the first of the equal counters keeps the order after the increment.
  const first = counts.indexOf(counts[place]);
  items[place] = items[first];
  items[first] = item;
  counts[first]++;
}

export function query({ items, counts }: State, item: number): number {
  const place = items.indexOf(item);
  return place >= 0 ? counts[place] : 0;
}
