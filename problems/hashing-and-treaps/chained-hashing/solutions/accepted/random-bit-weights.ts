// The hash is a sum of random weights, one for each set bit of the key. Chains are kept sorted.
import type { Rng } from 'tailbound';

interface Table {
  size: number;
  read(index: number): number[];
  write(index: number, content: number[]): void;
}

type Hash = (key: number) => number;

export function drawHash(size: number, rng: Rng): Hash {
  const weights = Array.from({ length: 20 }, () => Math.floor(Math.random() * size));
  return (key) =>
    weights.reduce((total, weight, bit) => total + weight * ((key >> bit) & 1), 0) % size;
}

function edit(table: Table, index: number, change: (keys: Set<number>) => void): void {
  const keys = new Set(table.read(index));
  change(keys);
  table.write(
    index,
    [...keys].sort((x, y) => x - y),
  );
}

export function insert(table: Table, hash: Hash, key: number): void {
  edit(table, hash(key), (keys) => keys.add(key));
}

export function has(table: Table, hash: Hash, key: number): boolean {
  return table.read(hash(key)).find((other) => other >= key) === key;
}

export function remove(table: Table, hash: Hash, key: number): void {
  edit(table, hash(key), (keys) => keys.delete(key));
}
