// Mistake: it keeps an exact count of every item.
// Caught by: space
import type { Rng } from 'tailbound';

type State = Map<number, number>;

export const init = (params: unknown, rng: Rng): State => new Map();
export const update = (state: State, item: number): void =>
  void state.set(item, query(state, item) + 1);
export const query = (state: State, item: number): number => state.get(item) ?? 0;
