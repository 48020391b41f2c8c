// Mistake: every output is a new coin.
// Caught by: no-coins
export function stretch(seed: number[]): number[] {
  return Array.from({ length: 2 ** seed.length - 1 }, () => (Math.random() < 0.5 ? 0 : 1));
}
