// Mistake: it gives up when the first server in the order is taken.
// Caught by: serves-when-possible
import type { Rng } from 'tailbound';

interface State {
  ranks: number[];
  taken: Set<number>;
}

export function init({ n }: { n: number }, rng: Rng): State {
  const ranks = Array.from({ length: n }, (_, server) => server);
  for (let last = n - 1; last > 0; last--) {
    const other = rng.int(last + 1);
    [ranks[last], ranks[other]] = [ranks[other], ranks[last]];
  }
  return { ranks, taken: new Set() };
}

export function arrive({ ranks, taken }: State, servers: number[]): number | null {
  if (servers.length === 0) return null;
  const first = servers.reduce((best, server) => (ranks[server] < ranks[best] ? server : best));
  if (taken.has(first)) return null;
  taken.add(first);
  return first;
}
