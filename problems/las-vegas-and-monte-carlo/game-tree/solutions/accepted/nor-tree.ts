// Two levels of AND over OR are two levels of NOR, so one kind of gate will do.
import type { Rng } from 'tailbound';

export function evaluate(k: number, leaf: (index: number) => boolean, rng: Rng): boolean {
  function nor(node: number): boolean {
    if (node >= 4 ** k) return leaf(node - 4 ** k);
    const child = 2 * node + (Math.random() < 0.5 ? 0 : 1);
    return !(nor(child) || nor(child ^ 1));
  }
  return nor(1);
}
