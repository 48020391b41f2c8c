// Takes a majority vote on each bit separately, which the majority item wins every time.
type State = Int32Array;

const BITS = 20;

export function init(): State {
  return new Int32Array(BITS);
}

export function update(state: State, item: number): void {
  for (let bit = 0; bit < BITS; bit++) state[bit] += (item >> bit) & 1 ? 1 : -1;
}

export function query(state: State): number {
  return state.reduce((item, lead, bit) => (lead > 0 ? item | (1 << bit) : item), 0);
}
