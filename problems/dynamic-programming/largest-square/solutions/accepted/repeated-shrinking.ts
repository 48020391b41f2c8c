// Cubic: after k rounds, a cell is true if a square of side k + 1 starts there.
export function largestSquare(grid: boolean[][]): number {
  let rounds = 0;
  for (; grid.some((row) => row.includes(true)); rounds++) {
    const old = grid;
    grid = old
      .slice(1)
      .map((row, i) => row.slice(1).map((cell, j) => cell && row[j] && old[i][j] && old[i][j + 1]));
  }
  return rounds;
}
