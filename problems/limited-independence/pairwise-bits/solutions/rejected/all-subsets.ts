// Mistake: all 2^m subsets get an output.
// Caught by: length
export function stretch(seed: number[]): number[] {
  return Array.from({ length: 2 ** seed.length }, (_, subset) =>
    seed.reduce((parity, bit, at) => parity ^ (bit & (subset >> at)), 0),
  );
}
