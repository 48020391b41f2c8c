// Mistake: it rounds instead of flooring, so the first and last kind are half as likely as the others.
// Caught by: distribution
import type { Rng } from 'tailbound';

export function collect(n: number, rng: Rng): number {
  const owned = new Set<number>();
  let draws = 0;
  while (owned.size < n) {
    owned.add(Math.round(rng.float() * (n - 1)));
    draws++;
  }
  return draws;
}
