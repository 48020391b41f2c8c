// Adds uniform noise and rounds down.
export function roundAssignment(n: number, clauses: number[][], y: number[]): boolean[] {
  return y.map((value) => Math.floor(value + Math.random()) > 0);
}
