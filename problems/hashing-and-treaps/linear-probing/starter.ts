import type { Rng } from 'tailbound';

interface Table {
  size: number;
  read(index: number): number | null;
  write(index: number, content: number | null): void;
}

type Hash = (key: number) => number;

export function drawHash(size: number, rng: Rng): Hash {
  // Make every random choice here, outside the function that you return.
  return (key) => 0;
}

export function insert(table: Table, hash: Hash, key: number): void {
  // An empty slot holds null. After the last slot comes slot 0.
}

export function has(table: Table, hash: Hash, key: number): boolean {
  return false;
}

export function remove(table: Table, hash: Hash, key: number): void {
  // Every other key must still be found afterwards.
}
