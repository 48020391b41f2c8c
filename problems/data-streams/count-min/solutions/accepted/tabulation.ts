// Tabulation hashing into one flat typed array, with width 2/ε and depth log₂(1/δ).
import type { Rng } from 'tailbound';

interface State {
  width: number;
  tables: Uint32Array[];
  cells: Float64Array;
}

export function init(params: { epsilon: number; delta: number }, rng: Rng): State {
  const width = 2 ** Math.ceil(Math.log2(2 / params.epsilon));
  const depth = Math.ceil(Math.log2(1 / params.delta));
  // A table of 32 entries for each five bits of the item.
  const tables = [...Array(depth)].map(() => new Uint32Array(128).map(() => rng.int(width)));
  return { width, tables, cells: new Float64Array(width * depth) };
}

function cellsOf({ width, tables }: State, x: number): number[] {
  return tables.map(
    (t, row) =>
      row * width +
      (t[x & 31] ^ t[32 + ((x >> 5) & 31)] ^ t[64 + ((x >> 10) & 31)] ^ t[96 + (x >> 15)]),
  );
}

export function update(state: State, item: number): void {
  for (const cell of cellsOf(state, item)) state.cells[cell] += 1;
}

export function query(state: State, item: number): number {
  return cellsOf(state, item).reduce((least, cell) => Math.min(least, state.cells[cell]), Infinity);
}
