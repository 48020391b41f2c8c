export function cutRod(prices: number[]): number {
  // best[length] is the most that a rod of that length earns.
  const best = new Array<number>(prices.length + 1).fill(0);
  for (let length = 1; length <= prices.length; length++) {
    for (let piece = 1; piece <= length; piece++) {
      best[length] = Math.max(best[length], prices[piece - 1] + best[length - piece]);
    }
  }
  return best[prices.length];
}
