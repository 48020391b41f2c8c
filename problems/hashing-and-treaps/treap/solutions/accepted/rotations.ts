// Class instances with integer priorities. Everything is done by rotating a node up or down.
import type { Rng } from 'tailbound';

type Treap = TreapNode | null;
type Side = 'left' | 'right';

class TreapNode {
  key: number;
  priority: number;
  left: Treap = null;
  right: Treap = null;

  constructor(key: number, priority: number) {
    this.key = key;
    this.priority = priority;
  }

  /** Rotates the child on that side up, and returns it. */
  lift(side: Side): TreapNode {
    const other = side === 'left' ? 'right' : 'left';
    const child = this[side]!;
    this[side] = child[other];
    child[other] = this;
    return child;
  }
}

function add(root: Treap, node: TreapNode): TreapNode {
  if (root === null) return node;
  if (node.key === root.key) return root;
  const side = node.key < root.key ? 'left' : 'right';
  const child = (root[side] = add(root[side], node));
  return child.priority > root.priority ? root.lift(side) : root;
}

/** Rotates a root down until it can be cut off. */
function sink(node: TreapNode): Treap {
  if (node.left === null || node.right === null) return node.left ?? node.right;
  const side = node.left.priority >= node.right.priority ? 'left' : 'right';
  const top = node.lift(side);
  top[side === 'left' ? 'right' : 'left'] = sink(node);
  return top;
}

export function insert(root: Treap, key: number, rng: Rng): Treap {
  return add(root, new TreapNode(key, rng.int(1_000_000)));
}

export function remove(root: Treap, key: number): Treap {
  if (root === null) return null;
  if (key === root.key) return sink(root);
  const side = key < root.key ? 'left' : 'right';
  root[side] = remove(root[side], key);
  return root;
}

export function find(root: Treap, key: number): boolean {
  while (root !== null && root.key !== key) root = key < root.key ? root.left : root.right;
  return root !== null;
}

export function split(root: Treap, key: number): [Treap, Treap] {
  const { left, right } = add(root, new TreapNode(key - 0.5, Infinity));
  return [left, right];
}

export function join(low: Treap, high: Treap): Treap {
  return sink(Object.assign(new TreapNode(0, 0), { left: low, right: high }));
}
