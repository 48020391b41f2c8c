// Undirected multigraphs on the vertices 0..n-1.
import type { Rng } from '../rng.ts';
import { count, range, repeat } from './lists.ts';
import { shuffled } from './sampling.ts';

export type Edge = [number, number];

export interface Graph {
  n: number;
  edges: Edge[];
}

export function cliqueEdges(vertices: readonly number[]): Edge[] {
  return vertices.flatMap((u, at) => vertices.slice(at + 1).map((v): Edge => [u, v]));
}

export function cycleEdges(vertices: readonly number[]): Edge[] {
  return vertices.map((u, at) => [u, vertices[(at + 1) % vertices.length]]);
}

export function parallelEdges(u: number, v: number, copies: number): Edge[] {
  return repeat(copies, () => [u, v]);
}

/** A random tree with `extraEdges` more, none of them a loop. */
export function randomConnectedGraph(rng: Rng, n: number, extraEdges: number): Graph {
  const tree = repeat(n - 1, (at): Edge => [at + 1, rng.int(at + 1)]);
  const extra = repeat(extraEdges, (): Edge => {
    const u = rng.int(n);
    return [u, (u + 1 + rng.int(n - 1)) % n];
  });
  return relabel(rng, { n, edges: shuffled(rng, [...tree, ...extra]) });
}

/** The same graph under random names: vertex v becomes `names[v]`. The edges keep their order. */
export function relabel(rng: Rng, { n, edges }: Graph): Graph & { names: number[] } {
  const names = shuffled(rng, range(n));
  return { n, edges: edges.map(([u, v]) => [names[u], names[v]]), names };
}

/** The number of edges with exactly one end in `side`. */
export function cutSize(edges: readonly Edge[], side: Iterable<number>): number {
  const inside = new Set(side);
  return count(edges, ([u, v]) => inside.has(u) !== inside.has(v));
}

/** One run of Karger's algorithm on a connected graph: a side of the cut that is left. */
export function contractAtRandom(rng: Rng, { n, edges }: Graph): number[] {
  let groupOf = range(n);
  let groups = n;
  for (const [u, v] of shuffled(rng, edges)) {
    const [kept, gone] = [groupOf[u], groupOf[v]];
    if (groups === 2 || kept === gone) continue;
    groupOf = groupOf.map((group) => (group === gone ? kept : group));
    groups--;
  }
  const chosen = groupOf[rng.int(n)];
  return range(n).filter((vertex) => groupOf[vertex] === chosen);
}

/**
 * Sends a packet along each route, a list of vertices below n. In a step, each edge carries one
 * packet in each direction: the one that has waited longest. `steps` is when the last one arrives,
 * and `congestion` is the most crossings of one edge in one direction.
 */
export function simulateRouting(
  n: number,
  routes: readonly (readonly number[])[],
): { steps: number; congestion: number } {
  const queues = new Map<number, { crossings: number; freeAt: number }>();
  const hopsMade = routes.map(() => 0);
  const arrivalsAt = [range(routes.length)];
  let congestion = 0;
  for (let now = 0; now < arrivalsAt.length; now++) {
    for (const packet of arrivalsAt[now] ?? []) {
      const route = routes[packet];
      const hop = hopsMade[packet]++;
      if (hop + 1 >= route.length) continue;
      const edge = route[hop] * n + route[hop + 1];
      let queue = queues.get(edge);
      if (!queue) queues.set(edge, (queue = { crossings: 0, freeAt: 0 }));
      queue.freeAt = Math.max(queue.freeAt, now) + 1;
      (arrivalsAt[queue.freeAt] ??= []).push(packet);
      congestion = Math.max(congestion, ++queue.crossings);
    }
  }
  return { steps: arrivalsAt.length - 1, congestion };
}
