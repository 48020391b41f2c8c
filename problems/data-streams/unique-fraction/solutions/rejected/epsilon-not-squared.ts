// Mistake: it follows the ln(2/δ)/(2ε) items of smallest hash value, with ε not squared.
// Caught by: seldom-far-off
import type { Rng } from 'tailbound';

interface State {
  slope: number;
  offset: number;
  capacity: number;
  cutoff: number;
  isUnique: Map<number, boolean>;
}

const PRIME = 2 ** 31 - 1;

export function init({ epsilon, delta }: { epsilon: number; delta: number }, rng: Rng): State {
  return {
    slope: 1 + rng.int(PRIME - 1),
    offset: rng.int(PRIME),
    capacity: Math.ceil(Math.log(2 / delta) / (2 * epsilon)),
    cutoff: PRIME,
    isUnique: new Map(),
  };
}

export function update(state: State, item: number): void {
  const value = (state.slope * item + state.offset) % PRIME;
  if (value >= state.cutoff) return;
  state.isUnique.set(value, !state.isUnique.has(value));
  if (state.isUnique.size > state.capacity) {
    state.cutoff = Math.max(...state.isUnique.keys());
    state.isUnique.delete(state.cutoff);
  }
}

export function query(state: State): number {
  return [...state.isUnique.values()].filter(Boolean).length / state.isUnique.size;
}
