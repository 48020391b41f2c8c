// Mistake: the order is a random rotation, not a random permutation.
// Caught by: mean-size
import type { Rng } from 'tailbound';

interface State {
  ranks: number[];
  taken: Set<number>;
}

export function init({ n }: { n: number }, rng: Rng): State {
  const shift = rng.int(n);
  const ranks = Array.from({ length: n }, (_, server) => (server + shift) % n);
  return { ranks, taken: new Set() };
}

export function arrive({ ranks, taken }: State, servers: number[]): number | null {
  const free = servers.filter((server) => !taken.has(server));
  if (free.length === 0) return null;
  const first = free.reduce((best, server) => (ranks[server] < ranks[best] ? server : best));
  taken.add(first);
  return first;
}
