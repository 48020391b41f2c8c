// Memoized recursion from the upper left corner of each square.
export function largestSquare(grid: boolean[][]): number {
  const memo = new Map<string, number>();
  function side(i: number, j: number): number {
    if (!grid[i]?.[j]) return 0;
    const key = `${i},${j}`;
    if (!memo.has(key)) {
      memo.set(key, 1 + Math.min(side(i + 1, j), side(i, j + 1), side(i + 1, j + 1)));
    }
    return memo.get(key)!;
  }
  return Math.max(...grid.flatMap((row, i) => row.map((_, j) => side(i, j))));
}
