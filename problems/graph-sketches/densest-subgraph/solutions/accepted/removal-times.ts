// Peels in bulk, recording the pass in which each vertex goes, and rebuilds the densest set from those times.
interface State {
  epsilon: number;
  pass: number;
  lastPass: number[];
  degrees: Uint16Array;
  bestPass: number;
  bestDensity: number;
}

export function init({ n, epsilon }: { n: number; epsilon: number }): State {
  const lastPass = new Array<number>(n).fill(Infinity);
  return { epsilon, pass: 0, lastPass, degrees: new Uint16Array(n), bestPass: 0, bestDensity: 0 };
}

function presentIn(state: State, pass: number): number[] {
  return [...state.lastPass.keys()].filter((vertex) => state.lastPass[vertex] >= pass);
}

export function update(state: State, [u, v]: [number, number]): void {
  if (state.lastPass[u] < state.pass || state.lastPass[v] < state.pass) return;
  state.degrees[u]++;
  state.degrees[v]++;
}

export function endPass(state: State): number[] | null {
  const present = presentIn(state, state.pass);
  const density = state.degrees.reduce((sum, degree) => sum + degree, 0) / 2 / present.length;
  if (density > state.bestDensity) {
    state.bestDensity = density;
    state.bestPass = state.pass;
  }
  const leaving = present.filter(
    (vertex) => state.degrees[vertex] <= 2 * (1 + state.epsilon) * density,
  );
  if (leaving.length === present.length) return presentIn(state, state.bestPass);
  for (const vertex of leaving) state.lastPass[vertex] = state.pass;
  state.degrees.fill(0);
  state.pass++;
  return null;
}
