import type { Rng } from 'tailbound';

// Plain data only: keep the numbers that define each hash function, not the function.
interface State {
  n: number;
}

export function init(params: { n: number; delta: number }, rng: Rng): State {
  // Draw all that is random here, so that two sketches with the same coins agree on it.
  return { n: params.n };
}

export function update(state: State, index: number, change: number): void {
  // Change the state in place. The change may be negative.
}

export function add(first: State, second: State): State {
  return first;
}

export function query(state: State): [index: number, value: number] | null {
  return null;
}
