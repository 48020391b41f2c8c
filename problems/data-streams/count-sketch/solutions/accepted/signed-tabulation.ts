// One tabulation hash gives each item both its counter and its sign, from disjoint bits of a random word.
import type { Rng } from 'tailbound';

interface State {
  words: Int32Array;
  counters: Float64Array;
}

const PIECES = 4;

function wordOf(state: State, item: number): number {
  let word = 0;
  for (let piece = 0; piece < PIECES; piece++)
    word ^= state.words[32 * piece + ((item >> (5 * piece)) & 31)];
  return word;
}

function signOf(word: number): number {
  return word & 1 ? -1 : 1;
}

export function init({ epsilon }: { epsilon: number }, rng: Rng): State {
  return {
    words: Int32Array.from({ length: 32 * PIECES }, () => rng.int(2 ** 31)),
    counters: new Float64Array(2 ** Math.ceil(Math.log2(3 / epsilon ** 2))),
  };
}

export function update(state: State, item: number, change: number): void {
  const word = wordOf(state, item);
  state.counters[(word >> 1) % state.counters.length] += signOf(word) * change;
}

export function query(state: State, item: number): number {
  const word = wordOf(state, item);
  return signOf(word) * state.counters[(word >> 1) % state.counters.length];
}
