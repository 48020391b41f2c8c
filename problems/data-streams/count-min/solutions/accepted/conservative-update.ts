// Raises only the counters at the minimum, keeps them in a Map, and hashes in bigint.
import type { Rng } from 'tailbound';

interface State {
  width: bigint;
  hashes: [bigint, bigint][];
  counters: Map<number, number>;
}

const P = 2n ** 61n - 1n;

export function init(params: { epsilon: number; delta: number }, rng: Rng): State {
  const hashes: State['hashes'] = [];
  for (let failure = 1; failure > params.delta; failure /= 3)
    hashes.push([rng.bigint(P), rng.bigint(P)]);
  return { width: BigInt(Math.ceil(3 / params.epsilon)), hashes, counters: new Map() };
}

function keysOf({ width, hashes }: State, item: number): number[] {
  return hashes.map(
    ([a, b], row) => Number(((a * BigInt(item) + b) % P) % width) * hashes.length + row,
  );
}

export function update(state: State, item: number): void {
  const next = query(state, item) + 1;
  for (const key of keysOf(state, item)) {
    state.counters.set(key, Math.max(next, state.counters.get(key) ?? 0));
  }
}

export function query(state: State, item: number): number {
  return Math.min(...keysOf(state, item).map((key) => state.counters.get(key) ?? 0));
}
