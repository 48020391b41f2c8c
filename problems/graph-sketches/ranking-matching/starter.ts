import type { Rng } from 'tailbound';

interface State {
  isTaken: boolean[];
}

export function init(params: { n: number }, rng: Rng): State {
  // rng.int(k) is uniform in 0..k-1.
  return { isTaken: new Array<boolean>(params.n).fill(false) };
}

export function arrive(state: State, servers: number[]): number | null {
  // Change the state in place.
  return null;
}
