// Mistake: it draws a vertex and then one of its edges, which favours edges at low degrees.
// Caught by: cut-sizes
import type { Rng } from 'tailbound';

export function contract(n: number, edges: [number, number][], rng: Rng): number[] {
  // groupOf[v] names the merged vertex that holds v.
  let groupOf = Array.from({ length: n }, (_, vertex) => vertex);
  let crossing = edges;
  for (let groups = n; groups > 2; groups--) {
    const chosen = [...new Set(groupOf)][rng.int(groups)];
    const incident = crossing.filter((edge) => edge.some((end) => groupOf[end] === chosen));
    const [u, v] = incident[rng.int(incident.length)];
    groupOf = groupOf.map((group) => (group === groupOf[v] ? groupOf[u] : group));
    crossing = crossing.filter(([a, b]) => groupOf[a] !== groupOf[b]);
  }
  return [...groupOf.keys()].filter((vertex) => groupOf[vertex] === groupOf[0]);
}
