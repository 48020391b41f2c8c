type Hash = { a: number; b: number };
type Cell = number | null;

const PRIME = 2 ** 31 - 1;

export function slotOf({ a, b }: Hash, key: number, size: number): number {
  return ((a * key + b) % PRIME) % size;
}

export function build(keys: number[], draw: () => Hash): Cell[] {
  // Store all that lookup needs: n, the hash functions, and where each bucket's slots begin.
  return [keys.length];
}

export function lookup(key: number, read: (index: number) => Cell): boolean {
  return false;
}
