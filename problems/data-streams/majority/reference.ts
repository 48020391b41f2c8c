interface State {
  candidate: number;
  /** How many copies of the candidate no other item has cancelled yet. */
  lead: number;
}

export function init(): State {
  return { candidate: 0, lead: 0 };
}

export function update(state: State, item: number): void {
  if (state.lead === 0) state.candidate = item;
  state.lead += item === state.candidate ? 1 : -1;
}

export function query(state: State): number {
  return state.candidate;
}
