import type { Rng } from 'tailbound';

// Plain data only: keep the numbers that define each hash function, not the function.
interface State {
  rows: number[][];
}

export function init(params: { epsilon: number; delta: number }, rng: Rng): State {
  return { rows: [] };
}

export function update(state: State, item: number): void {
  // Change the state in place.
}

export function query(state: State, item: number): number {
  return 0;
}
