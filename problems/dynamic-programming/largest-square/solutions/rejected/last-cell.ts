// Mistake: returns the last entry of the table, not the largest.
// Caught by: right-side
export function largestSquare(grid: boolean[][]): number {
  const n = grid.length;
  // side[i][j] belongs to grid[i - 1][j - 1]. Row 0 and column 0 lie outside the grid and stay 0.
  const side = Array.from({ length: n + 1 }, () => new Array<number>(n + 1).fill(0));
  for (let i = 1; i <= n; i++) {
    for (let j = 1; j <= n; j++) {
      if (!grid[i - 1][j - 1]) continue;
      side[i][j] = 1 + Math.min(side[i - 1][j], side[i][j - 1], side[i - 1][j - 1]);
    }
  }
  return side[n][n];
}
