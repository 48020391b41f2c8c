// Mistake: it stores every nonzero entry.
// Caught by: space
type State = Map<number, number>;

export const init = (): State => new Map();

export function update(state: State, index: number, change: number): void {
  state.set(index, (state.get(index) ?? 0) + change);
  if (state.get(index) === 0) state.delete(index);
}

export function add(first: State, second: State): State {
  second.forEach((value, index) => update(first, index, value));
  return first;
}

export function query(state: State): [number, number] | null {
  return [...state][Math.floor(Math.random() * state.size)] ?? null;
}
