// Cubic: after k rounds, best[length] is the most that at most k pieces of that total length earn.
export function cutRod(prices: number[]): number {
  const n = prices.length;
  let best = new Int32Array(n + 1);
  for (let round = 0; round < n; round++) {
    const next = best.slice();
    for (let length = 1; length <= n; length++) {
      for (let piece = 1; piece <= length; piece++) {
        next[length] = Math.max(next[length], best[length - piece] + prices[piece - 1]);
      }
    }
    best = next;
  }
  return best[n];
}
