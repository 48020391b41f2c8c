// Memoized recursion: sell the rod whole, or cut it once and solve both parts.
export function cutRod(prices: number[]): number {
  const memo = new Map<number, number>();
  function best(length: number): number {
    if (!memo.has(length)) {
      const cuts = Array.from({ length: length >> 1 }, (_, at) => at + 1);
      const options = cuts.map((cut) => best(cut) + best(length - cut));
      memo.set(length, Math.max(prices[length - 1], ...options));
    }
    return memo.get(length)!;
  }
  return best(prices.length);
}
