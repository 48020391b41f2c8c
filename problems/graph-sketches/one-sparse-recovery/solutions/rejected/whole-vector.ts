// Mistake: it stores every nonzero entry.
// Caught by: space
type State = Map<number, number>;

export const init = (): State => new Map();

export function update(state: State, index: number, change: number): void {
  state.set(index, (state.get(index) ?? 0) + change);
  if (state.get(index) === 0) state.delete(index);
}

export const query = (state: State): number[] | null => (state.size === 1 ? [...state][0] : null);
