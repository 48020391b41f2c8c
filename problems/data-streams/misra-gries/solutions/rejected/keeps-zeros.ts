// Mistake: a counter at 0 stays with its item, so no new item ever gets one.
// Caught by: never-far-under
interface State {
  k: number;
  counters: Map<number, number>;
}

export function init({ k }: { k: number }): State {
  return { k, counters: new Map() };
}

export function update({ k, counters }: State, item: number): void {
  if (counters.has(item) || counters.size < k - 1) {
    counters.set(item, (counters.get(item) ?? 0) + 1);
    return;
  }
  for (const [other, count] of counters) counters.set(other, Math.max(0, count - 1));
}

export function query({ counters }: State, item: number): number {
  return counters.get(item) ?? 0;
}
