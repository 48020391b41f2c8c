// Mistake: a counter at 0 counts as free, but is never removed.
// Caught by: space
interface State {
  k: number;
  used: number;
  counters: Map<number, number>;
}

export function init({ k }: { k: number }): State {
  return { k, used: 0, counters: new Map() };
}

export function update(state: State, item: number): void {
  const { k, counters } = state;
  if (counters.get(item) || state.used < k - 1) {
    if (!counters.get(item)) state.used++;
    counters.set(item, (counters.get(item) ?? 0) + 1);
    return;
  }
  for (const [other, count] of counters) if (count > 0) counters.set(other, count - 1);
  state.used = [...counters.values()].filter((count) => count > 0).length;
}

export function query({ counters }: State, item: number): number {
  return counters.get(item) ?? 0;
}
