import type { Rng } from 'tailbound';

// Plain data only, and no room for the pattern itself.
interface State {
  length: number;
  firstMatch: number;
}

export function init(pattern: string, rng: Rng): State {
  return { length: pattern.length, firstMatch: -1 };
}

export function update(state: State, position: number, text: (index: number) => number): void {
  // text(position) is the new bit. In JavaScript, % gives a negative result for a negative number.
}

export function query(state: State): number {
  return state.firstMatch;
}
