// Another identity test: a random variable for each bit of the index, modulo a prime of its own.
import type { Rng } from 'tailbound';

type State = { n: bigint; variables: bigint[]; a: bigint; b: bigint; c: bigint };

const P = 2n ** 61n - 1n;

const monomial = ({ variables }: State, index: bigint): bigint =>
  variables.reduce((all, y, bit) => ((index >> BigInt(bit)) & 1n ? (all * y) % P : all), 1n);

export function init({ n }: { n: number }, rng: Rng): State {
  const variables = Array.from({ length: 12 }, () => rng.bigint(P));
  return { n: BigInt(n), variables, a: 0n, b: 0n, c: 0n };
}

export function update(state: State, index: number, change: number): void {
  state.a += BigInt(change);
  state.b += BigInt(change) * BigInt(index);
  state.c += BigInt(change) * monomial(state, BigInt(index));
}

export function query(state: State): [number, number] | null {
  const { n, a, b, c } = state;
  if (a === 0n || b % a !== 0n || b / a < 0n || b / a >= n) return null;
  return c === a * monomial(state, b / a) ? [Number(b / a), Number(a)] : null;
}
