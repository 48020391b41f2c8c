// Greedy matching that stores each vertex's partner and lists the edges only when asked.
interface State {
  partner: Int16Array;
}

const FREE = -1;

export function init({ n }: { n: number }): State {
  return { partner: new Int16Array(n).fill(FREE) };
}

export function update({ partner }: State, [u, v]: [number, number]): void {
  if (partner[u] !== FREE || partner[v] !== FREE) return;
  partner[u] = v;
  partner[v] = u;
}

export function query({ partner }: State): [number, number][] {
  return [...partner.entries()].filter(([vertex, other]) => vertex < other);
}
