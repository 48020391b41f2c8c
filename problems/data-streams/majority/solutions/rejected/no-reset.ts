// Mistake: the candidate is never replaced, even when its lead is gone.
// Caught by: finds-majority
interface State {
  candidate: number;
  lead: number;
}

export function init(): State {
  return { candidate: -1, lead: 0 };
}

export function update(state: State, item: number): void {
  if (state.candidate === -1) state.candidate = item;
  state.lead += item === state.candidate ? 1 : -1;
}

export function query(state: State): number {
  return state.candidate;
}
