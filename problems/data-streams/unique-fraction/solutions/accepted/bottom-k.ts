// One hash function, in bigint, and the k items with its smallest values: a sample without replacement.
import type { Rng } from 'tailbound';

interface State {
  k: number;
  coefficients: bigint[];
  sample: { value: bigint; isUnique: boolean }[];
}

const P = 2n ** 61n - 1n;

export function init({ epsilon, delta }: { epsilon: number; delta: number }, rng: Rng): State {
  const k = Math.ceil(Math.log(2 / delta) / epsilon ** 2);
  return { k, coefficients: [rng.bigint(P), rng.bigint(P), rng.bigint(P)], sample: [] };
}

export function update({ k, coefficients: [a, b, c], sample }: State, item: number): void {
  const x = BigInt(item);
  const value = ((a * x + b) * x + c) % P;
  const place = sample.findLastIndex((entry) => entry.value <= value);
  if (place >= 0 && sample[place].value === value) sample[place].isUnique = false;
  else if (place + 1 < k) sample.splice(place + 1, 0, { value, isUnique: true });
  if (sample.length > k) sample.pop();
}

export function query({ sample }: State): number {
  return sample.filter(({ isUnique }) => isUnique).length / sample.length;
}
