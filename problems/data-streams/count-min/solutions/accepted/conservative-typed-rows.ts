// A Count-Min sketch with conservative update, which raises only the counters that hold the minimum.
import type { Rng } from 'tailbound';

interface Row {
  slope: number;
  offset: number;
  counters: Uint32Array;
}

type State = Row[];

const PRIME = 2 ** 31 - 1;

function column(row: Row, item: number): number {
  return ((row.slope * item + row.offset) % PRIME) % row.counters.length;
}

export function init({ epsilon, delta }: { epsilon: number; delta: number }, rng: Rng): State {
  return Array.from({ length: Math.ceil(Math.log2(1 / delta)) }, () => ({
    slope: 1 + rng.int(PRIME - 1),
    offset: rng.int(PRIME),
    counters: new Uint32Array(Math.ceil(2 / epsilon)),
  }));
}

export function update(state: State, item: number): void {
  const raised = query(state, item) + 1;
  for (const row of state) {
    const index = column(row, item);
    row.counters[index] = Math.max(row.counters[index], raised);
  }
}

export function query(state: State, item: number): number {
  return state.reduce((least, row) => Math.min(least, row.counters[column(row, item)]), Infinity);
}
