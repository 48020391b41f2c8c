// Evaluates the tree as NOR gates, with one coin per level choosing which child goes first.
import type { Rng } from 'tailbound';

export function evaluate(k: number, leaf: (index: number) => boolean, rng: Rng): boolean {
  const height = 2 * k;
  const firstChild = Array.from({ length: height }, (): number => rng.bit());
  const nor = (depth: number, index: number): boolean => {
    if (depth === height) return leaf(index);
    const child = 2 * index + firstChild[depth];
    return !nor(depth + 1, child) && !nor(depth + 1, child ^ 1);
  };
  return nor(0, 0);
}
