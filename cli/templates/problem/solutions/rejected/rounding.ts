// Mistake: rounding gives the first and the last item half their share.
// Caught by: uniform
import type { Rng } from 'tailbound';

export function pickItem(items: number[], rng: Rng): number {
  return items[Math.round(rng.float() * (items.length - 1))];
}
