// Recursion and BigInt. A function is perfect if the keys take n different slots.
type Hash = { a: number; b: number };

export function build(keys: number[], draw: () => Hash): { hash: Hash; slots: (number | null)[] } {
  const { a, b } = draw();
  const size = keys.length * keys.length;
  const slotOf = (key: number): number =>
    Number((BigInt(a) * BigInt(key) + BigInt(b)) % 2147483647n) % size;
  const bySlot = new Map(keys.map((key) => [slotOf(key), key]));
  if (bySlot.size < keys.length) return build(keys, draw);
  return { hash: { a, b }, slots: Array.from({ length: size }, (_, at) => bySlot.get(at) ?? null) };
}
