// Two-level hashing in which a bucket with a single key holds it in its header and draws no function.
type Hash = { a: number; b: number };
type Cell = number | null;

const PRIME = 2 ** 31 - 1;
const PREFIX = 3;
const HEADER = 4;

function slotOf({ a, b }: Hash, key: number, size: number): number {
  return ((a * key + b) % PRIME) % size;
}

function spread(keys: number[], draw: () => Hash): { hash: Hash; buckets: number[][] } {
  const hash = draw();
  const buckets = keys.map((): number[] => []);
  for (const key of keys) buckets[slotOf(hash, key, keys.length)].push(key);
  const squares = buckets.reduce((sum, bucket) => sum + bucket.length ** 2, 0);
  return squares <= 4 * keys.length ? { hash, buckets } : spread(keys, draw);
}

function separate(keys: number[], draw: () => Hash): Hash {
  for (;;) {
    const hash = draw();
    if (new Set(keys.map((key) => slotOf(hash, key, keys.length ** 2))).size === keys.length)
      return hash;
  }
}

export function build(keys: number[], draw: () => Hash): Cell[] {
  const { hash, buckets } = spread(keys, draw);
  const headers: Cell[] = [keys.length, hash.a, hash.b];
  const slots: Cell[] = [];
  for (const bucket of buckets) {
    if (bucket.length < 2) {
      headers.push(0, bucket[0] ?? null, null, null);
      continue;
    }
    const inner = separate(bucket, draw);
    const size = bucket.length ** 2;
    const start = slots.length;
    headers.push(size, PREFIX + HEADER * keys.length + start, inner.a, inner.b);
    for (let i = 0; i < size; i++) slots.push(null);
    for (const key of bucket) slots[start + slotOf(inner, key, size)] = key;
  }
  return headers.concat(slots);
}

export function lookup(key: number, read: (index: number) => Cell): boolean {
  const numberAt = (index: number): number => read(index) ?? 0;
  const hashAt = (index: number): Hash => ({ a: numberAt(index), b: numberAt(index + 1) });
  const header = PREFIX + HEADER * slotOf(hashAt(1), key, numberAt(0));
  const size = numberAt(header);
  if (size === 0) return read(header + 1) === key;
  return read(numberAt(header + 1) + slotOf(hashAt(header + 2), key, size)) === key;
}
