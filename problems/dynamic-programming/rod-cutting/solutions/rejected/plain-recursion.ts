// Mistake: solves the same shorter rods again and again, in 2ⁿ calls.
// Caught by: TIME_LIMIT
export function cutRod(prices: number[]): number {
  function best(length: number): number {
    let most = 0;
    for (let piece = 1; piece <= length; piece++) {
      most = Math.max(most, prices[piece - 1] + best(length - piece));
    }
    return most;
  }
  return best(prices.length);
}
