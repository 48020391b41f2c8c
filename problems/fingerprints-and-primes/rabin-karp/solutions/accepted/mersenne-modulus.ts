// Rolls a polynomial fingerprint with a random base modulo the fixed prime 2^31 - 1.
import type { Rng } from 'tailbound';

const PRIME = 2 ** 31 - 1;

interface State {
  length: number;
  base: number;
  leavingWeight: number;
  target: number;
  window: number;
  firstMatch: number;
}

// Splits one factor in two, so that no product passes 2^53.
function multiply(x: number, y: number): number {
  return (((x * (y >>> 16)) % PRIME) * 65536 + x * (y & 65535)) % PRIME;
}

export function init(pattern: string, rng: Rng): State {
  const base = rng.int(PRIME);
  let target = 0;
  let leavingWeight = 1;
  for (const bit of pattern) {
    target = (multiply(target, base) + Number(bit)) % PRIME;
    leavingWeight = multiply(leavingWeight, base);
  }
  return { length: pattern.length, base, leavingWeight, target, window: 0, firstMatch: -1 };
}

export function update(state: State, position: number, text: (index: number) => number): void {
  if (state.firstMatch >= 0) return;
  const start = position - state.length + 1;
  const leaving = start > 0 ? text(start - 1) * state.leavingWeight : 0;
  state.window = (multiply(state.window, state.base) + text(position) + PRIME - leaving) % PRIME;
  if (start >= 0 && state.window === state.target) state.firstMatch = start;
}

export function query(state: State): number {
  return state.firstMatch;
}
