// Keeps both sums and a signed polynomial fingerprint as bigints, and tests the difference for divisibility by p.
import type { Rng } from 'tailbound';

interface State {
  n: bigint;
  prime: bigint;
  point: bigint;
  sum: bigint;
  moment: bigint;
  print: bigint;
}

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent === 0n) return 1n;
  const half = power((base * base) % modulus, exponent >> 1n, modulus);
  return exponent & 1n ? (half * base) % modulus : half;
}

export function init({ n, p }: { n: number; p: number }, rng: Rng): State {
  const prime = BigInt(p);
  return { n: BigInt(n), prime, point: rng.bigint(prime), sum: 0n, moment: 0n, print: 0n };
}

export function update(state: State, index: number, change: number): void {
  const [position, amount] = [BigInt(index), BigInt(change)];
  state.sum += amount;
  state.moment += position * amount;
  state.print = (state.print + amount * power(state.point, position, state.prime)) % state.prime;
}

export function query({
  n,
  prime,
  point,
  sum,
  moment,
  print,
}: State): [index: number, value: number] | null {
  if (sum === 0n || moment % sum !== 0n) return null;
  const index = moment / sum;
  if (index < 0n || index >= n) return null;
  return (print - sum * power(point, index, prime)) % prime === 0n
    ? [Number(index), Number(sum)]
    : null;
}
