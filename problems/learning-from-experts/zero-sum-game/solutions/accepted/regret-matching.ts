// Both players use regret matching, until their average strategies are seen to be close enough.
interface Strategies {
  row: number[];
  column: number[];
}

const dot = (a: number[], b: number[]): number => a.reduce((sum, x, at) => sum + x * b[at], 0);

function normalize(values: number[]): number[] {
  const total = values.reduce((sum, value) => sum + value);
  return values.map((value) => (total > 0 ? value / total : 1 / values.length));
}

export function solveGame(payoff: number[][], epsilon: number): Strategies {
  const gains = [payoff, payoff[0].map((_, j) => payoff.map((entries) => -entries[j]))];
  const regrets = gains.map((moves) => moves.map(() => 0));
  const totals = gains.map((moves) => moves.map(() => 0));
  for (;;) {
    const played = regrets.map(normalize);
    for (const player of [0, 1]) {
      const values = gains[player].map((move) => dot(move, played[1 - player]));
      const got = dot(values, played[player]);
      regrets[player] = regrets[player].map((regret, at) => Math.max(0, regret + values[at] - got));
      played[player].forEach((chance, at) => (totals[player][at] += chance));
    }
    const [row, column] = totals.map(normalize);
    const gap =
      Math.max(...gains[0].map((move) => dot(move, column))) +
      Math.max(...gains[1].map((move) => dot(move, row)));
    if (gap <= epsilon) return { row, column };
  }
}
