// Files each index under its deepest level only, and recovers an entry from suffix sums over the levels.
import type { Rng } from 'tailbound';

interface Sampler {
  slope: number;
  offset: number;
  sums: number[];
  moments: number[];
  prints: number[];
}

interface State {
  n: number;
  base: number;
  samplers: Sampler[];
}

const PRIME = 2 ** 31 - 1;

function reduce(value: number): number {
  return ((value % PRIME) + PRIME) % PRIME;
}

function multiply(x: number, y: number): number {
  return (((x * (y >>> 16)) % PRIME) * 65536 + x * (y & 65535)) % PRIME;
}

function fingerprint(base: number, index: number, value: number): number {
  let result = reduce(value);
  for (let rest = index, square = base; rest > 0; rest >>= 1, square = multiply(square, square)) {
    if (rest & 1) result = multiply(result, square);
  }
  return result;
}

export function init({ n, delta }: { n: number; delta: number }, rng: Rng): State {
  const zeros = (): number[] => new Array<number>(Math.ceil(Math.log2(n)) + 2).fill(0);
  const samplers = Array.from({ length: Math.ceil(4 * Math.log(2 / delta)) }, () => ({
    slope: rng.int(PRIME),
    offset: rng.int(PRIME),
    sums: zeros(),
    moments: zeros(),
    prints: zeros(),
  }));
  return { n, base: rng.int(PRIME), samplers };
}

export function update(state: State, index: number, change: number): void {
  const print = fingerprint(state.base, index, change);
  for (const { slope, offset, sums, moments, prints } of state.samplers) {
    const level = Math.min(Math.clz32((slope * index + offset) % PRIME) - 1, sums.length - 1);
    sums[level] += change;
    moments[level] += index * change;
    prints[level] = (prints[level] + print) % PRIME;
  }
}

export function add(first: State, second: State): State {
  const samplers = first.samplers.map((sampler, i) => {
    const other = second.samplers[i];
    return {
      ...sampler,
      sums: sampler.sums.map((sum, level) => sum + other.sums[level]),
      moments: sampler.moments.map((moment, level) => moment + other.moments[level]),
      prints: sampler.prints.map((print, level) => (print + other.prints[level]) % PRIME),
    };
  });
  return { ...first, samplers };
}

export function query(state: State): [index: number, value: number] | null {
  for (const { sums, moments, prints } of state.samplers) {
    let sum = 0;
    let moment = 0;
    let print = 0;
    for (let level = sums.length - 1; level >= 0; level--) {
      sum += sums[level];
      moment += moments[level];
      print = (print + prints[level]) % PRIME;
      const index = moment / sum;
      if (!Number.isInteger(index) || index < 0 || index >= state.n) continue;
      if (print === fingerprint(state.base, index, sum)) return [index, sum];
    }
  }
  return null;
}
