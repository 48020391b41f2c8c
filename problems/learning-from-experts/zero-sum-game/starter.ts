interface Strategies {
  row: number[];
  column: number[];
}

export function solveGame(payoff: number[][], epsilon: number): Strategies {
  // The row player wants a high payoff, and the column player a low one.
  return { row: [], column: [] };
}
