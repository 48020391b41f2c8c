// Plain data only, and all that you need to remember from pass to pass.
interface State {
  remaining: number[];
}

export function init(params: { n: number; epsilon: number }): State {
  return { remaining: Array.from({ length: params.n }, (_, vertex) => vertex) };
}

export function update(state: State, edge: [number, number]): void {
  // Every pass brings all the edges, also those of vertices that you have removed.
}

export function endPass(state: State): number[] | null {
  // Return null to get another pass.
  return state.remaining;
}
