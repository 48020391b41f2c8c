// Hashes a key to the sum modulo m of one random weight for each of its set bits, and keeps chains sorted.
import type { Rng } from 'tailbound';

interface Table {
  size: number;
  read(index: number): number[];
  write(index: number, content: number[]): void;
}

type Hash = (key: number) => number;

const KEY_BITS = 20;

export function drawHash(size: number, rng: Rng): Hash {
  // Two keys differ in some bit, whose weight makes the difference of their sums uniform.
  const weights = Array.from({ length: KEY_BITS }, () => rng.int(size));
  return (key: number): number => {
    let sum = 0;
    for (let bit = 0; bit < KEY_BITS; bit++) sum += ((key >> bit) & 1) * weights[bit];
    return sum % size;
  };
}

export function insert(table: Table, hash: Hash, key: number): void {
  const index = hash(key);
  const chain = table.read(index);
  table.write(index, [
    ...chain.filter((other) => other < key),
    key,
    ...chain.filter((other) => other > key),
  ]);
}

export function has(table: Table, hash: Hash, key: number): boolean {
  return table.read(hash(key)).includes(key);
}

export function remove(table: Table, hash: Hash, key: number): void {
  const index = hash(key);
  table.write(
    index,
    table.read(index).filter((other) => other !== key),
  );
}
