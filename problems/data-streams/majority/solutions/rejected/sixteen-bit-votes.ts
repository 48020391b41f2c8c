// Mistake: it votes on each bit in counters of 16 bits, which a wide lead overflows.
// Caught by: finds-majority
type State = Int16Array;

const BITS = 20;

export function init(): State {
  return new Int16Array(BITS);
}

export function update(state: State, item: number): void {
  for (let bit = 0; bit < BITS; bit++) state[bit] += (item >> bit) & 1 ? 1 : -1;
}

export function query(state: State): number {
  return state.reduce((item, lead, bit) => (lead > 0 ? item | (1 << bit) : item), 0);
}
