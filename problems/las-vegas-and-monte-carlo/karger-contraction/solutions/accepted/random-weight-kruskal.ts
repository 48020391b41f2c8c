// Gives the edges random weights and runs Kruskal's algorithm until two components are left.
import type { Rng } from 'tailbound';

export function contract(n: number, edges: [number, number][], rng: Rng): number[] {
  const order = edges.map((edge) => ({ edge, weight: rng.float() }));
  order.sort((a, b) => a.weight - b.weight);
  const parent = Array.from({ length: n }, (_, vertex) => vertex);
  const find = (v: number): number => (parent[v] === v ? v : (parent[v] = find(parent[v])));
  let components = n;
  for (const { edge } of order) {
    if (components === 2) break;
    const [u, v] = edge.map(find);
    if (u === v) continue;
    parent[u] = v;
    components--;
  }
  return [...parent.keys()].filter((vertex) => find(vertex) === find(n - 1));
}
