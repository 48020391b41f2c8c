// Linear probing with simple tabulation on 4-bit pieces, and removal by shifting keys back into the hole.
import type { Rng } from 'tailbound';

interface Table {
  size: number;
  read(index: number): number | null;
  write(index: number, content: number | null): void;
}

type Hash = (key: number) => number;

export function drawHash(size: number, rng: Rng): Hash {
  const tables = Array.from({ length: 5 }, () =>
    Array.from({ length: 16 }, () => rng.int(2 ** 30)),
  );
  return (key: number): number =>
    tables.reduce((word, words, piece) => word ^ words[(key >> (4 * piece)) & 15], 0) % size;
}

/** The slot of the key, or the empty slot that ends its search. */
function locate(table: Table, key: number, slot: number): number {
  const content = table.read(slot);
  return content === null || content === key ? slot : locate(table, key, (slot + 1) % table.size);
}

export function insert(table: Table, hash: Hash, key: number): void {
  table.write(locate(table, key, hash(key)), key);
}

export function has(table: Table, hash: Hash, key: number): boolean {
  return table.read(locate(table, key, hash(key))) === key;
}

export function remove(table: Table, hash: Hash, key: number): void {
  const { size } = table;
  let hole = locate(table, key, hash(key));
  if (table.read(hole) === null) return;
  for (let slot = (hole + 1) % size; ; slot = (slot + 1) % size) {
    const other = table.read(slot);
    if (other === null) break;
    if ((slot - hash(other) + size) % size >= (slot - hole + size) % size) {
      table.write(hole, other);
      hole = slot;
    }
  }
  table.write(hole, null);
}
