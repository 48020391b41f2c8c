// Counts true cells with prefix sums, and at each corner tries only a square one larger than the best so far.
export function largestSquare(grid: boolean[][]): number {
  const n = grid.length;
  const sums = Array.from({ length: n + 1 }, () => new Int32Array(n + 1));
  let best = 0;
  for (let i = 1; i <= n; i++) {
    for (let j = 1; j <= n; j++) {
      sums[i][j] =
        Number(grid[i - 1][j - 1]) + sums[i - 1][j] + sums[i][j - 1] - sums[i - 1][j - 1];
      const side = best + 1;
      if (side > i || side > j) continue;
      const count = sums[i][j] - sums[i - side][j] - sums[i][j - side] + sums[i - side][j - side];
      if (count === side * side) best = side;
    }
  }
  return best;
}
