// Collects n edges at a time and goes through them backwards, so it finds another matching.
type Edge = [number, number];
type State = { n: number; mates: Map<number, number>; buffer: Edge[] };

function flush({ mates, buffer }: State): void {
  for (const [u, v] of buffer.splice(0).reverse()) {
    if (!mates.has(u) && !mates.has(v)) mates.set(u, v).set(v, u);
  }
}

export const init = ({ n }: { n: number }): State => ({ n, mates: new Map(), buffer: [] });

export function update(state: State, edge: Edge): void {
  if (state.buffer.push(edge) === state.n) flush(state);
}

export function query(state: State): Edge[] {
  flush(state);
  return [...state.mates].filter(([u, v]) => u > v);
}
