// Mistake: once all counters are taken, new items are ignored.
// Caught by: heavy-items-kept
interface State {
  k: number;
  counters: Map<number, number>;
}

export function init({ k }: { k: number }): State {
  return { k, counters: new Map() };
}

export function update({ k, counters }: State, item: number): void {
  if (counters.has(item) || counters.size < k) counters.set(item, (counters.get(item) ?? 0) + 1);
}

export function query({ counters }: State, item: number): number {
  return counters.get(item) ?? 0;
}
