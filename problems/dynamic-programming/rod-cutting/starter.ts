export function cutRod(prices: number[]): number {
  // prices[i] is the price of length i + 1. Solve the shorter rods first.
  return 0;
}
