// Mistake: the first row and column fill the table but never count towards the answer.
// Caught by: right-side
export function largestSquare(grid: boolean[][]): number {
  const side = grid.map((row) => row.map(Number));
  let best = side[0][0];
  for (let i = 1; i < grid.length; i++) {
    for (let j = 1; j < grid.length; j++) {
      if (grid[i][j]) side[i][j] += Math.min(side[i - 1][j], side[i][j - 1], side[i - 1][j - 1]);
      best = Math.max(best, side[i][j]);
    }
  }
  return best;
}
