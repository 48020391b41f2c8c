type Hash = { a: number; b: number };

const PRIME = 2 ** 31 - 1;

export function slotOf({ a, b }: Hash, key: number, size: number): number {
  return ((a * key + b) % PRIME) % size;
}

export function build(keys: number[], draw: () => Hash): { hash: Hash; slots: (number | null)[] } {
  // Each call of draw() is one try.
  return { hash: draw(), slots: [] };
}
