// Stays in doubles by splitting each product, tabulates r^(2^k), and counts exponents from 1.
type State = { p: number; squares: number[]; sums: Float64Array };

const times = (x: number, y: number, p: number): number =>
  (((x * Math.floor(y / 65536)) % p) * 65536 + x * (y % 65536)) % p;

function evaluate({ p, squares }: State, index: number, value: number): number {
  const factors = squares.filter((_, bit) => ((index + 1) >> bit) & 1);
  return factors.reduce((product, factor) => times(product, factor, p), value % p);
}

export function init({ n, p }: { n: number; p: number }): State {
  const squares = [1 + Math.floor(Math.random() * (p - 1))];
  while (2 ** squares.length <= n) squares.push(times(squares.at(-1)!, squares.at(-1)!, p));
  return { p, squares, sums: new Float64Array(3) };
}

export function update(state: State, index: number, change: number): void {
  [change, change * index, evaluate(state, index, change)].forEach((x, k) => (state.sums[k] += x));
}

export function query(state: State): number[] | null {
  const [a, b, c] = state.sums;
  if (a === 0 || b % a !== 0 || b / a < 0 || b / a + 1 >= 2 ** state.squares.length) return null;
  return (c - evaluate(state, b / a, a)) % state.p === 0 ? [b / a, a] : null;
}
