// Lets both players mix their moves in proportion to their clipped regrets, until the averages are close enough.
interface Strategies {
  row: number[];
  column: number[];
}

function normalize(weights: number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => (total > 0 ? weight / total : 1 / weights.length));
}

function dot(left: number[], right: number[]): number {
  return left.reduce((sum, entry, i) => sum + entry * right[i], 0);
}

class Player {
  private readonly gains: number[][];
  private readonly regrets: number[];
  readonly played: number[];

  constructor(gains: number[][]) {
    this.gains = gains;
    this.regrets = gains.map(() => 0);
    this.played = gains.map(() => 0);
  }

  mix(): number[] {
    return normalize(this.regrets);
  }

  gainsAgainst(opponent: number[]): number[] {
    return this.gains.map((move) => dot(move, opponent));
  }

  learn(own: number[], opponent: number[]): void {
    const gains = this.gainsAgainst(opponent);
    const earned = dot(own, gains);
    gains.forEach((gain, i) => {
      this.regrets[i] = Math.max(0, this.regrets[i] + gain - earned);
      this.played[i] += own[i];
    });
  }
}

export function solveGame(payoff: number[][], epsilon: number): Strategies {
  const rows = new Player(payoff);
  const columns = new Player(payoff[0].map((_, j) => payoff.map((entries) => -entries[j])));
  for (;;) {
    const rowMix = rows.mix();
    const columnMix = columns.mix();
    rows.learn(rowMix, columnMix);
    columns.learn(columnMix, rowMix);
    const row = normalize(rows.played);
    const column = normalize(columns.played);
    const gap = Math.max(...rows.gainsAgainst(column)) + Math.max(...columns.gainsAgainst(row));
    if (gap <= epsilon) return { row, column };
  }
}
