// Mistake: it keeps the exact frequency of every item.
// Caught by: space
type State = Map<number, number>;

export const init = (): State => new Map();

export function update(state: State, item: number, change: number): void {
  state.set(item, query(state, item) + change);
}

export const query = (state: State, item: number): number => state.get(item) ?? 0;
