// Mistake: it multiplies remainders as doubles, which round above 2^53.
// Caught by: recovers
import type { Rng } from 'tailbound';

interface State {
  n: number;
  prime: number;
  point: number;
  sum: number;
  weightedSum: number;
  fingerprint: number;
}

function termOf({ prime, point }: State, index: number, value: number): number {
  let term = value % prime;
  for (let rest = index, square = point; rest > 0; rest >>= 1) {
    if (rest & 1) term = (term * square) % prime;
    square = (square * square) % prime;
  }
  return (term + prime) % prime;
}

export function init({ n, p }: { n: number; p: number }, rng: Rng): State {
  const point = rng.int(p);
  return { n, prime: p, point, sum: 0, weightedSum: 0, fingerprint: 0 };
}

export function update(state: State, index: number, change: number): void {
  state.sum += change;
  state.weightedSum += index * change;
  state.fingerprint = (state.fingerprint + termOf(state, index, change)) % state.prime;
}

export function query(state: State): [index: number, value: number] | null {
  const index = state.weightedSum / state.sum;
  if (!Number.isInteger(index) || index < 0 || index >= state.n) return null;
  return state.fingerprint === termOf(state, index, state.sum) ? [index, state.sum] : null;
}
