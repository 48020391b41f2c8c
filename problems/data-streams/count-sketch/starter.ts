import type { Rng } from 'tailbound';

// Plain data only: keep the numbers that define each hash function, not the function.
interface State {
  counters: number[];
}

export function init(params: { epsilon: number }, rng: Rng): State {
  return { counters: [] };
}

export function update(state: State, item: number, change: number): void {
  // Change the state in place.
}

export function query(state: State, item: number): number {
  return 0;
}
