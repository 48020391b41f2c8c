// Mistake: each sampler follows the item at a random position, which favours frequent items.
// Caught by: seldom-far-off
interface State {
  n: number;
  samplers: { item: number; count: number }[];
}

export function init({ epsilon, delta }: { epsilon: number; delta: number }): State {
  const k = Math.ceil(Math.log(2 / delta) / (2 * epsilon ** 2));
  return { n: 0, samplers: Array.from({ length: k }, () => ({ item: -1, count: 0 })) };
}

export function update(state: State, item: number): void {
  state.n++;
  for (const sampler of state.samplers) {
    if (sampler.item === item) sampler.count++;
    else if (Math.random() * state.n < 1) Object.assign(sampler, { item, count: 1 });
  }
}

export function query({ samplers }: State): number {
  return samplers.filter(({ count }) => count === 1).length / samplers.length;
}
