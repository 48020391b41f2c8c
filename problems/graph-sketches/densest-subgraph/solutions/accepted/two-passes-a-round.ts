// Counts edges in one pass and degrees in the next, and removes just the ε/(1 + ε) share of lowest
// degree, all of whom are within the threshold. It notes the round in which each vertex went.
interface State {
  epsilon: number;
  pass: number;
  degrees: Map<number, number>;
  lastRound: Uint16Array;
  densities: number[];
}

export function init({ n, epsilon }: { n: number; epsilon: number }): State {
  const degrees = new Map(Array.from({ length: n }, (_, vertex) => [vertex, 0]));
  return { epsilon, pass: 0, degrees, lastRound: new Uint16Array(n), densities: [0] };
}

export function update({ pass, degrees, densities }: State, edge: [number, number]): void {
  if (!degrees.has(edge[0]) || !degrees.has(edge[1])) return;
  if (pass % 2 === 0) densities[pass / 2] += 1 / degrees.size;
  else for (const end of edge) degrees.set(end, degrees.get(end)! + 1);
}

export function endPass(state: State): number[] | null {
  if (state.pass++ % 2 === 0) return null;
  const { epsilon, densities, lastRound } = state;
  const sorted = [...state.degrees].sort((a, b) => a[1] - b[1]);
  const kept = sorted.slice(Math.ceil((sorted.length * epsilon) / (1 + epsilon)));
  state.degrees = new Map(kept.map(([vertex]) => [vertex, 0]));
  for (const [vertex] of kept) lastRound[vertex]++;
  if (kept.length > 0) {
    densities.push(0);
    return null;
  }
  const best = densities.lastIndexOf(Math.max(...densities));
  return [...lastRound.keys()].filter((vertex) => lastRound[vertex] >= best);
}
