import type { Rng } from 'tailbound';

// Plain data only: keep the numbers that define a hash function, not the function.
interface State {
  counts: number[];
}

export function init(params: { epsilon: number; delta: number }, rng: Rng): State {
  return { counts: [] };
}

export function update(state: State, item: number): void {
  // Change the state in place.
}

export function query(state: State): number {
  return 0;
}
