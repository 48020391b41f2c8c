// Mistake: the coins come from a generator with a fixed seed, so every run gives the same cut.
// Caught by: mean-size
export function randomCut(n: number): number[] {
  let state = 12345;
  return [...Array(n).keys()].filter(() => (state = (state * 48271) % (2 ** 31 - 1)) < 2 ** 30);
}
