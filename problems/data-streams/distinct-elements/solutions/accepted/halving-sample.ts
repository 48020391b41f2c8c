// No hash at all: a sample of the items, thinned by half whenever it is full (Chakraborty,
// Vinodchandran and Meel). Only an item's last arrival decides whether it is in the sample.
interface State {
  room: number;
  rate: number;
  sample: Set<number>;
}

export function init({ epsilon, delta }: { epsilon: number; delta: number }): State {
  const room = Math.ceil((12 / epsilon ** 2) * Math.log2((8 * 25_000) / delta));
  return { room, rate: 1, sample: new Set() };
}

export function update(state: State, item: number): void {
  if (Math.random() < state.rate) state.sample.add(item);
  else state.sample.delete(item);
  while (state.sample.size >= state.room) {
    state.sample = new Set([...state.sample].filter(() => Math.random() < 0.5));
    state.rate /= 2;
  }
}

export function query({ sample, rate }: State): number {
  return sample.size / rate;
}
