// Tries each drawn function in a map from slots to keys, and lays out the table only for the one that works.
type Hash = { a: number; b: number };

const PRIME = 2n ** 31n - 1n;

function slotOf({ a, b }: Hash, key: number, size: number): number {
  return Number((BigInt(a) * BigInt(key) + BigInt(b)) % PRIME) % size;
}

export function build(keys: number[], draw: () => Hash): { hash: Hash; slots: (number | null)[] } {
  const size = keys.length ** 2;
  const hash = draw();
  const keyAt = new Map(keys.map((key): [number, number] => [slotOf(hash, key, size), key]));
  if (keyAt.size < keys.length) return build(keys, draw);
  return {
    hash: { ...hash },
    slots: Array.from({ length: size }, (_, slot) => keyAt.get(slot) ?? null),
  };
}
