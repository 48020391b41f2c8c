// Mistake: always makes a cut, so a rod longer than 1 is never sold whole.
// Caught by: best-revenue
export function cutRod(prices: number[]): number {
  // best[length] is the most that a rod of that length earns.
  const best = new Array<number>(prices.length + 1).fill(0);
  for (let length = 1; length <= prices.length; length++) {
    for (let piece = 1; piece <= Math.max(1, length - 1); piece++) {
      best[length] = Math.max(best[length], prices[piece - 1] + best[length - piece]);
    }
  }
  return best[prices.length];
}
