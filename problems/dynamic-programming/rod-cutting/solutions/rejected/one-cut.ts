// Mistake: adds the price of the rest, not its best value, so there is at most one cut.
// Caught by: best-revenue
export function cutRod(prices: number[]): number {
  // best[length] is the most that a rod of that length earns.
  const best = new Array<number>(prices.length + 1).fill(0);
  for (let length = 1; length <= prices.length; length++) {
    for (let piece = 1; piece <= length; piece++) {
      best[length] = Math.max(best[length], prices[piece - 1] + (prices[length - piece - 1] ?? 0));
    }
  }
  return best[prices.length];
}
