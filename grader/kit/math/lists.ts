/** 0, 1, …, count − 1. */
export function range(count: number): number[] {
  return repeat(count, (index) => index);
}

export function repeat<T>(count: number, make: (index: number) => T): T[] {
  const values: T[] = [];
  for (let index = 0; index < count; index++) values.push(make(index));
  return values;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function count<T>(
  values: readonly T[],
  holds: (value: T, index: number) => boolean,
): number {
  return values.reduce((total, value, index) => total + Number(holds(value, index)), 0);
}

/** How often each value occurs. */
export function frequencies<T>(values: readonly T[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** The first of the values with the highest score. */
export function maxBy<T>(values: readonly T[], score: (value: T) => number): T {
  const scores = values.map(score);
  return values[scores.reduce((best, next, at) => (next > scores[best] ? at : best), 0)];
}

/** Hₙ = 1 + 1/2 + … + 1/n. */
export function harmonic(n: number): number {
  return sum(repeat(n, (index) => 1 / (index + 1)));
}
