// Kruskal's algorithm on random weights, stopped before its last edge.
import type { Rng } from 'tailbound';

class DisjointSets {
  private readonly parent: number[];
  count: number;

  constructor(size: number) {
    this.parent = [...Array(size).keys()];
    this.count = size;
  }

  find(x: number): number {
    return this.parent[x] === x ? x : (this.parent[x] = this.find(this.parent[x]));
  }

  join(x: number, y: number): void {
    if (this.find(x) !== this.find(y)) this.count--;
    this.parent[this.find(x)] = this.find(y);
  }
}

export function contract(n: number, edges: [number, number][], rng: Rng): number[] {
  const sets = new DisjointSets(n);
  const weighted = edges.map((edge) => ({ edge, weight: rng.float() }));
  for (const { edge } of weighted.sort((a, b) => a.weight - b.weight)) {
    if (sets.count > 2) sets.join(...edge);
  }
  return [...Array(n).keys()].filter((vertex) => sets.find(vertex) !== sets.find(n - 1));
}
