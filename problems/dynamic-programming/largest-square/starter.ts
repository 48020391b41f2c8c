export function largestSquare(grid: boolean[][]): number {
  // For each cell, find the side of the largest true square that has it as its lower right corner.
  return 0;
}
