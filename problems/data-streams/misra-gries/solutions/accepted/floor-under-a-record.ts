// Misra–Gries in which a round of decrements raises one common floor instead of lowering every counter.
interface State {
  k: number;
  floor: number;
  heights: Record<number, number>;
  used: number;
}

export function init({ k }: { k: number }): State {
  return { k, floor: 0, heights: {}, used: 0 };
}

export function update(state: State, item: number): void {
  if (item in state.heights) {
    state.heights[item]++;
  } else if (state.used < state.k - 1) {
    state.heights[item] = state.floor + 1;
    state.used++;
  } else {
    state.floor++;
    for (const kept of Object.keys(state.heights).map(Number)) {
      if (state.heights[kept] > state.floor) continue;
      delete state.heights[kept];
      state.used--;
    }
  }
}

export function query(state: State, item: number): number {
  return item in state.heights ? state.heights[item] - state.floor : 0;
}
