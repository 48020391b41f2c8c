// Admits one piece length at a time, as in the unbounded knapsack problem.
export function cutRod(prices: number[]): number {
  const n = prices.length;
  const best = new Float64Array(n + 1);
  prices.forEach((price, index) => {
    const piece = index + 1;
    for (let length = piece; length <= n; length++) {
      best[length] = Math.max(best[length], best[length - piece] + price);
    }
  });
  return best[n];
}
