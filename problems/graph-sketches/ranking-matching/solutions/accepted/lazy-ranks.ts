// Ranking in which a server draws a uniform real rank the first time that a client names it.
interface State {
  ranks: Map<number, number>;
}

export function init(): State {
  return { ranks: new Map() };
}

export function arrive({ ranks }: State, servers: number[]): number | null {
  let chosen: number | null = null;
  let lowest = Infinity;
  for (const server of servers) {
    const rank = ranks.get(server) ?? Math.random();
    ranks.set(server, rank);
    if (rank < lowest) [chosen, lowest] = [server, rank];
  }
  // A taken server gets a rank that never wins.
  if (chosen !== null) ranks.set(chosen, Infinity);
  return chosen;
}
