// Fewer than n colliding pairs, and s(s − 1) + 1 slots for s keys. Each bucket has a pointer to a
// block of its own, or null if it is empty. A lone key needs no hash function.
type Hash = { a: number; b: number };
type Cell = number | null;

const apply = (a: number, b: number, key: number, size: number): number =>
  Number((BigInt(a) * BigInt(key) + BigInt(b)) % 2147483647n) % size;

function makeBlock(keys: number[], draw: () => Hash): number[] {
  if (keys.length === 1) return [1, keys[0]];
  const { a, b } = draw();
  const slots = new Array<number>(keys.length * (keys.length - 1) + 1).fill(-1);
  for (const key of keys) {
    const at = apply(a, b, key, slots.length);
    if (slots[at] >= 0) return makeBlock(keys, draw);
    slots[at] = key;
  }
  return [slots.length, a, b, ...slots];
}

export function build(keys: number[], draw: () => Hash): Cell[] {
  const { a, b } = draw();
  const buckets = new Map<number, number[]>();
  let pairs = 0;
  for (const key of keys) {
    const at = apply(a, b, key, keys.length);
    const others = buckets.get(at) ?? [];
    pairs += others.length;
    buckets.set(at, [...others, key]);
  }
  if (pairs >= keys.length) return build(keys, draw);
  const cells: Cell[] = [a, b, keys.length, ...keys.map(() => null)];
  for (const [at, bucket] of buckets) {
    cells[3 + at] = cells.length;
    cells.push(...makeBlock(bucket, draw));
  }
  return cells;
}

export function lookup(key: number, read: (index: number) => Cell): boolean {
  const block = read(3 + apply(read(0)!, read(1)!, key, read(2)!));
  if (block === null) return false;
  if (read(block) === 1) return read(block + 1) === key;
  return read(block + 3 + apply(read(block + 1)!, read(block + 2)!, key, read(block)!)) === key;
}
