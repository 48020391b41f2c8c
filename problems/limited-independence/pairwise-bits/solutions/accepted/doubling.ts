// Each new seed bit doubles the list: the subsets without it, itself, and those with it.
export function stretch(seed: number[]): number[] {
  if (seed.length === 0) return [];
  const last = seed.pop()!;
  const without = stretch(seed);
  return [...without, last, ...without.map((bit) => (bit + last) % 2)];
}
