import type { Rng } from 'tailbound';

interface Table {
  size: number;
  read(index: number): number[];
  write(index: number, content: number[]): void;
}

type Hash = (key: number) => number;

export function drawHash(size: number, rng: Rng): Hash {
  // Make every random choice here, outside the function that you return.
  return (key) => 0;
}

export function insert(table: Table, hash: Hash, key: number): void {
  // table.read(index) is a copy of a chain: write it back after changing it.
}

export function has(table: Table, hash: Hash, key: number): boolean {
  return false;
}

export function remove(table: Table, hash: Hash, key: number): void {
  // The key may be absent.
}
