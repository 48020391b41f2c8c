// Simple tabulation on four bits at a time. A removal takes the rest of the run out and reinserts it.
import type { Rng } from 'tailbound';

interface Table {
  size: number;
  read(index: number): number | null;
  write(index: number, content: number | null): void;
}

type Hash = (key: number) => number;

export function drawHash(size: number, rng: Rng): Hash {
  const words = new Uint32Array(5 * 16).map(() => rng.int(2 ** 30));
  return (key) => {
    let mixed = 0;
    for (let piece = 0; piece < 5; piece++)
      mixed ^= words[16 * piece + ((key >> (4 * piece)) & 15)];
    return mixed % size;
  };
}

/** The keys from a slot up to the next empty one. */
function readRun(table: Table, start: number): number[] {
  const content = table.read(start % table.size);
  return content === null ? [] : [content, ...readRun(table, start + 1)];
}

export function insert(table: Table, hash: Hash, key: number): void {
  const run = readRun(table, hash(key));
  if (!run.includes(key)) table.write((hash(key) + run.length) % table.size, key);
}

export function has(table: Table, hash: Hash, key: number): boolean {
  return readRun(table, hash(key)).includes(key);
}

export function remove(table: Table, hash: Hash, key: number): void {
  const run = readRun(table, hash(key));
  run.forEach((_, step) => table.write((hash(key) + step) % table.size, null));
  for (const other of run) if (other !== key) insert(table, hash, other);
}
