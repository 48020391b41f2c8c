// Mistake: it follows the first 1,000 distinct items exactly, and ignores all others.
// Caught by: exact-when-alone
type State = Map<number, number>;

export const init = (): State => new Map();

export function update(state: State, item: number, change: number): void {
  if (state.has(item) || state.size < 1000) state.set(item, query(state, item) + change);
}

export const query = (state: State, item: number): number => state.get(item) ?? 0;
