// Mistake: the fingerprint of every window is computed from scratch.
// Caught by: reads
import type { Rng } from 'tailbound';

interface State {
  m: number;
  prime: number;
  target: number;
  window: number;
  firstMatch: number;
}

function drawPrime(rng: Rng): number {
  for (;;) {
    const candidate = 2 ** 30 + 2 * rng.int(2 ** 29) + 1;
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) return candidate;
  }
}

export function init(pattern: string, rng: Rng): State {
  const prime = drawPrime(rng);
  let target = 0;
  for (const bit of pattern) {
    target = (2 * target + Number(bit)) % prime;
  }
  return { m: pattern.length, prime, target, window: 0, firstMatch: -1 };
}

export function update(state: State, position: number, text: (index: number) => number): void {
  if (state.firstMatch !== -1) return;
  const { m, prime } = state;
  const start = position - m + 1;
  if (start < 0) return;
  state.window = 0;
  for (let at = start; at <= position; at++) state.window = (2 * state.window + text(at)) % prime;
  if (state.window === state.target) state.firstMatch = start;
}

export function query(state: State): number {
  return state.firstMatch;
}
