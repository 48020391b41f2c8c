// Every cell is an object with a hash function and a point of its own, and works in bigint.
import type { Rng } from 'tailbound';

type Cell = { rate: number; s: number; t: number; r: bigint; a: bigint; b: bigint; c: bigint };
type State = { n: bigint; cells: Cell[] };

const P = 2147483647n;

function power(base: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  const half = power((base * base) % P, exponent >> 1n);
  return exponent & 1n ? (half * base) % P : half;
}

export function init({ n, delta }: { n: number; delta: number }, rng: Rng): State {
  const draw = (): number => rng.int(Number(P));
  const cell = (rate: number): Cell => ({
    rate,
    s: draw(),
    t: draw(),
    r: rng.bigint(P),
    a: 0n,
    b: 0n,
    c: 0n,
  });
  const cells = [cell(1)];
  for (let failure = 1; failure > delta / 2; failure *= 7 / 9) {
    for (let rate = 2; rate <= 3 * n; rate *= 2) cells.push(cell(rate));
  }
  return { n: BigInt(n), cells };
}

export function update({ cells }: State, index: number, change: number): void {
  const [i, x] = [BigInt(index), BigInt(change)];
  for (const cell of cells) {
    if (((cell.s * index + cell.t) % 2147483647) & (cell.rate - 1)) continue;
    cell.a += x;
    cell.b += x * i;
    cell.c += x * power(cell.r, i);
  }
}

export const add = ({ n, cells }: State, other: State): State => ({
  n,
  cells: cells.map((cell, at) => {
    const { a, b, c } = other.cells[at];
    return { ...cell, a: cell.a + a, b: cell.b + b, c: cell.c + c };
  }),
});

export function query({ n, cells }: State): [number, number] | null {
  const found = cells.findLast(
    ({ r, a, b, c }) =>
      a !== 0n && b % a === 0n && b / a >= 0n && b / a < n && c === a * power(r, b / a),
  );
  return found ? [Number(found.b / found.a), Number(found.a)] : null;
}
