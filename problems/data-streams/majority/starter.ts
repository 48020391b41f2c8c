// Plain data only, and no more of it for a long stream than for a short one.
interface State {
  candidate: number;
}

export function init(): State {
  return { candidate: 0 };
}

export function update(state: State, item: number): void {
  // Change the state in place.
}

export function query(state: State): number {
  return state.candidate;
}
