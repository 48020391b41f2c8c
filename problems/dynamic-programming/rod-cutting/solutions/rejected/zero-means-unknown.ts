// Mistake: takes a stored 0 for a missing entry, so all-zero prices take exponential time.
// Caught by: TIME_LIMIT
export function cutRod(prices: number[]): number {
  const memo: number[] = [];
  function best(length: number): number {
    if (memo[length]) return memo[length];
    let most = 0;
    for (let piece = 1; piece <= length; piece++) {
      most = Math.max(most, prices[piece - 1] + best(length - piece));
    }
    return (memo[length] = most);
  }
  return best(prices.length);
}
