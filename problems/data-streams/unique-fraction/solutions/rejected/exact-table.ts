// Mistake: it keeps a count of every item.
// Caught by: space
type State = Map<number, number>;

export const init = (): State => new Map();

export function update(counts: State, item: number): void {
  counts.set(item, (counts.get(item) ?? 0) + 1);
}

export function query(counts: State): number {
  return [...counts.values()].filter((count) => count === 1).length / counts.size;
}
