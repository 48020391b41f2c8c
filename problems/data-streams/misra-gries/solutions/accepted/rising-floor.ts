// Has k slots in an array, and raises a floor under all of them instead of lowering each.
interface State {
  floor: number;
  slots: { item: number | null; height: number }[];
}

export function init({ k }: { k: number }): State {
  return { floor: 0, slots: Array.from({ length: k }, () => ({ item: null, height: 0 })) };
}

export function update(state: State, item: number): void {
  const slot =
    state.slots.find((slot) => slot.item === item) ??
    state.slots.find((slot) => slot.height === state.floor);
  if (slot === undefined) {
    state.floor++;
  } else {
    slot.item = item;
    slot.height++;
  }
}

export function query({ floor, slots }: State, item: number): number {
  return (slots.find((slot) => slot.item === item)?.height ?? floor) - floor;
}
