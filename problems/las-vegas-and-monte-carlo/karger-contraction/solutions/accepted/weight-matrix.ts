// Parallel edges become weights, and a vertex is drawn in proportion to its degree.
import type { Rng } from 'tailbound';

const total = (weights: number[]): number => weights.reduce((sum, weight) => sum + weight);

function drawByWeight(weights: number[], rng: Rng): number {
  let left = rng.int(total(weights));
  return weights.findIndex((weight) => (left -= weight) < 0);
}

export function contract(n: number, edges: [number, number][], rng: Rng): number[] {
  const weight = Array.from({ length: n }, () => new Array<number>(n).fill(0));
  for (const [u, v] of edges) weight[v][u] = ++weight[u][v];
  const members = weight.map((_, vertex) => [vertex]);
  for (let step = 0; step < n - 2; step++) {
    const kept = drawByWeight(weight.map(total), rng);
    const gone = drawByWeight(weight[kept], rng);
    members[kept].push(...members[gone].splice(0));
    for (let other = 0; other < n; other++) {
      if (other !== kept) weight[other][kept] = weight[kept][other] += weight[gone][other];
      weight[other][gone] = weight[gone][other] = 0;
    }
  }
  return members.find((group) => group.length > 0)!;
}
