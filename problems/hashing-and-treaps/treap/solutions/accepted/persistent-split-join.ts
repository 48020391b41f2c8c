// A persistent treap with exponential priorities, in which every update is made of splits and joins.
import type { Rng } from 'tailbound';

type Treap = { key: number; priority: number; left: Treap; right: Treap } | null;

export function insert(root: Treap, key: number, rng: Rng): Treap {
  if (find(root, key)) return root;
  const [low, high] = split(root, key);
  const leaf = { key, priority: Math.log(1 - rng.float()), left: null, right: null };
  return join(join(low, leaf), high);
}

export function remove(root: Treap, key: number): Treap {
  const [low, rest] = split(root, key);
  return join(low, split(rest, key + 1)[1]);
}

export function find(root: Treap, key: number): boolean {
  let node = root;
  while (node !== null && node.key !== key) node = key < node.key ? node.left : node.right;
  return node !== null;
}

export function split(root: Treap, key: number): [Treap, Treap] {
  if (root === null) return [null, null];
  if (root.key < key) {
    const [low, high] = split(root.right, key);
    return [{ ...root, right: low }, high];
  }
  const [low, high] = split(root.left, key);
  return [low, { ...root, left: high }];
}

export function join(low: Treap, high: Treap): Treap {
  if (low === null || high === null) return low ?? high;
  return low.priority > high.priority
    ? { ...low, right: join(low.right, high) }
    : { ...high, left: join(low, high.left) };
}
