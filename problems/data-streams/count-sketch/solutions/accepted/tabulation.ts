// One tabulation hash gives both the counter and the sign, and only counters in use are stored.
interface State {
  tables: number[][];
  counters: Map<number, number>;
}

export function init({ epsilon }: { epsilon: number }): State {
  const width = 2 ** Math.ceil(Math.log2(3 / epsilon ** 2));
  const drawTable = (): number[] =>
    Array.from({ length: 128 }, () => Math.floor(Math.random() * 2 * width));
  return { tables: [drawTable(), drawTable(), drawTable()], counters: new Map() };
}

function locate({ tables }: State, item: number): [slot: number, sign: number] {
  const bits = tables[0][item & 127] ^ tables[1][(item >> 7) & 127] ^ tables[2][item >> 14];
  return [bits >> 1, bits & 1 ? 1 : -1];
}

export function update(state: State, item: number, change: number): void {
  const [slot, sign] = locate(state, item);
  state.counters.set(slot, (state.counters.get(slot) ?? 0) + sign * change);
}

export function query(state: State, item: number): number {
  const [slot, sign] = locate(state, item);
  return sign * (state.counters.get(slot) ?? 0);
}
