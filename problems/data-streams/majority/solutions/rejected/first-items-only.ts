// Mistake: it counts the first 20 distinct items and ignores all others.
// Caught by: finds-majority
type State = Map<number, number>;

export const init = (): State => new Map();

export function update(counts: State, item: number): void {
  if (counts.has(item) || counts.size < 20) counts.set(item, (counts.get(item) ?? 0) + 1);
}

export function query(counts: State): number {
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}
