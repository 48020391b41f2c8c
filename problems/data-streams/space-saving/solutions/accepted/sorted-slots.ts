// Keeps k slots in falling order, and answers for a forgotten item with the smallest counter.
interface State {
  items: Int32Array;
  counts: Uint32Array;
}

export function init({ k }: { k: number }): State {
  return { items: new Int32Array(k).fill(-1), counts: new Uint32Array(k) };
}

function slotOf({ items }: State, item: number): number {
  return items.includes(item) ? items.indexOf(item) : items.length - 1;
}

export function update(state: State, item: number): void {
  const slot = slotOf(state, item);
  const firstEqual = state.counts.indexOf(state.counts[slot]);
  state.items[slot] = state.items[firstEqual];
  state.items[firstEqual] = item;
  state.counts[firstEqual]++;
}

export function query(state: State, item: number): number {
  return state.counts[slotOf(state, item)];
}
