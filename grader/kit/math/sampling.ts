import type { Rng } from '../rng.ts';

export function pick<T>(rng: Rng, values: readonly T[]): T {
  return values[rng.int(values.length)];
}

/** Uniform in low..high, both included. */
export function between(rng: Rng, low: number, high: number): number {
  return low + rng.int(high - low + 1);
}

/** A copy in uniformly random order. */
export function shuffled<T>(rng: Rng, values: readonly T[]): T[] {
  const copy = values.slice();
  for (let last = copy.length - 1; last > 0; last--) {
    const other = rng.int(last + 1);
    const moved = copy[other];
    copy[other] = copy[last];
    copy[last] = moved;
  }
  return copy;
}

/** `count` different integers of 0..limit-1, in random order. */
export function distinctIntegers(rng: Rng, count: number, limit: number): number[] {
  if (count > limit) {
    throw new RangeError(`There are no ${count} distinct integers below ${limit}.`);
  }
  const drawn = new Set<number>();
  while (drawn.size < count) drawn.add(rng.int(limit));
  return [...drawn];
}

export function randomBitString(rng: Rng, length: number): string {
  let bits = '';
  while (bits.length < length) bits += (2 ** 30 + rng.int(2 ** 30)).toString(2).slice(1);
  return bits.slice(0, length);
}
