import type { Rng } from 'tailbound';

type Treap = { key: number; priority: number; left: Treap; right: Treap } | null;

export function insert(root: Treap, key: number, rng: Rng): Treap {
  // A new node is { key, priority: rng.float(), left: null, right: null }.
  return root;
}

export function remove(root: Treap, key: number): Treap {
  return root;
}

export function find(root: Treap, key: number): boolean {
  return false;
}

export function split(root: Treap, key: number): [Treap, Treap] {
  // First the keys below key, then the others.
  return [null, root];
}

export function join(low: Treap, high: Treap): Treap {
  // Every key of low is smaller than every key of high.
  return low ?? high;
}
