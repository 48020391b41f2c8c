import type { Rng } from 'tailbound';

export function collect(n: number, rng: Rng): number {
  const owned = new Set<number>();
  let draws = 0;
  while (owned.size < n) {
    owned.add(rng.int(n));
    draws++;
  }
  return draws;
}
