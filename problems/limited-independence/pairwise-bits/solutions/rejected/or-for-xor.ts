// Mistake: the members of a subset are joined by OR.
// Caught by: uniform
export function stretch(seed: number[]): number[] {
  return Array.from({ length: 2 ** seed.length - 1 }, (_, index) =>
    seed.reduce((any, bit, at) => any | (bit & ((index + 1) >> at)), 0),
  );
}
