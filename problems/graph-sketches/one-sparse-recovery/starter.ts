import type { Rng } from 'tailbound';

// Plain data only. Bigints are fine.
interface State {
  sum: number;
}

export function init(params: { n: number; p: number }, rng: Rng): State {
  return { sum: 0 };
}

export function update(state: State, index: number, change: number): void {
  // Change the state in place. The change may be negative.
}

export function query(state: State): [index: number, value: number] | null {
  return null;
}
