// Plain data only, and all that you need to remember.
interface State {
  matching: [number, number][];
}

export function init(params: { n: number }): State {
  return { matching: [] };
}

export function update(state: State, edge: [number, number]): void {
  // Change the state in place.
}

export function query(state: State): [number, number][] {
  return state.matching;
}
