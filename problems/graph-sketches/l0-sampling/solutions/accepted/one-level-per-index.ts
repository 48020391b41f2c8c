// An index goes to one level only, by its hash's leading zeros. The fingerprint has a random
// variable for each hexadecimal digit of the index, and the smallest index found is returned.
type State = { n: number; hashes: number[][]; digits: number[]; cells: Float64Array };

const P = 2 ** 31 - 1;
const Q = 67108859;
const draw = (limit: number): number => Math.floor(Math.random() * limit);

const weigh = ({ digits }: State, index: number): number =>
  [0, 1, 2, 3].reduce((all, k) => (all * digits[16 * k + ((index >> (4 * k)) & 15)]) % Q, 1);

export function init({ n, delta }: { n: number; delta: number }): State {
  const hashes = Array.from({ length: Math.ceil(8 * Math.log(1 / delta)) }, () => [
    draw(P),
    draw(P),
  ]);
  const digits = Array.from({ length: 64 }, () => draw(Q));
  return { n, hashes, digits, cells: new Float64Array(hashes.length * 32 * 3) };
}

export function update(state: State, index: number, change: number): void {
  const term = (change * weigh(state, index)) % Q;
  state.hashes.forEach(([s, t], row) => {
    const at = 3 * (32 * row + Math.clz32((s * index + t) % P) - 1);
    state.cells[at] += change;
    state.cells[at + 1] += change * index;
    state.cells[at + 2] += term;
  });
}

export function add(first: State, second: State): State {
  return { ...second, cells: first.cells.map((value, at) => value + second.cells[at]) };
}

export function query(state: State): number[] | undefined {
  const found: number[][] = [];
  for (let at = 0; at < state.cells.length; at += 3) {
    const [a, b, c] = [state.cells[at], state.cells[at + 1], state.cells[at + 2]];
    if (a === 0 || b % a !== 0 || b / a < 0 || b / a >= state.n) continue;
    if ((c - (a % Q) * weigh(state, b / a)) % Q === 0) found.push([b / a, a]);
  }
  return found.sort(([i], [j]) => i - j)[0];
}
