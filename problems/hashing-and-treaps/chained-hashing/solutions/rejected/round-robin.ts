// Mistake: slots are dealt out in turn as keys arrive, which is no hash function.
// Caught by: well-formed
import type { Rng } from 'tailbound';

interface Table {
  size: number;
  read(index: number): number[];
  write(index: number, content: number[]): void;
}

type Hash = (key: number) => number;

export function drawHash(size: number, rng: Rng): Hash {
  const slots = new Map<number, number>();
  const first = rng.int(size);
  return (key) => {
    if (!slots.has(key)) slots.set(key, (first + slots.size) % size);
    return slots.get(key)!;
  };
}

export function insert(table: Table, hash: Hash, key: number): void {
  const index = hash(key);
  const chain = table.read(index);
  if (!chain.includes(key)) table.write(index, [...chain, key]);
}

export function has(table: Table, hash: Hash, key: number): boolean {
  return table.read(hash(key)).includes(key);
}

export function remove(table: Table, hash: Hash, key: number): void {
  const index = hash(key);
  const others = table.read(index).filter((other) => other !== key);
  table.write(index, others);
}
