import {
  defineProblem,
  findDistributionDefect,
  range,
  repeat,
  shape,
  shuffled,
  weightedSum,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Params = { rows: number; columns: number; epsilon: number };
type Entry = (i: number, j: number, rng: Rng) => number;

/** Room for strategies that add up to 1 only nearly. */
const SLACK = 2e-6;

function game(
  name: string,
  [rows, columns]: [number, number],
  epsilon: number,
  trials: number,
  entry: Entry,
): Case<number[][], Params> {
  function input(rng: Rng): number[][] {
    const order = shuffled(rng, range(columns));
    return shuffled(
      rng,
      repeat(rows, (i) => order.map((j) => entry(i, j, rng))),
    );
  }
  return { name, sample: epsilon >= 0.1, trials, params: { rows, columns, epsilon }, input };
}

const anyEntry: Entry = (_i, _j, rng) => (rng.int(201) - 100) / 100;

// prettier-ignore
const UNEVEN_STAKES = [[0, -1, 0.5], [1, 0, -0.2], [-0.5, 0.2, 0]];

export default defineProblem({
  title: 'Solving a zero-sum game',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 2.2; Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints: {
    solveGame: shape.object({ row: shape.array(shape.number), column: shape.array(shape.number) }),
  },
  cases: [
    game('one-entry', [1, 1], 0.25, 2, anyEntry),
    game('one-row', [1, 4], 0.1, 10, anyEntry),
    game('one-column', [4, 1], 0.1, 10, anyEntry),
    game('all-zero', [2, 3], 0.25, 1, () => 0),
    game('random-2x2', [2, 2], 0.1, 30, anyEntry),
    game('rock-paper-scissors', [3, 3], 0.1, 5, (i, j) => UNEVEN_STAKES[i][j]),
    game('random-3x5', [3, 5], 0.02, 5, anyEntry),
    game('random-6x3', [6, 3], 0.05, 10, anyEntry),
    // Every row and column is needed, each with another probability.
    game('hide-and-seek', [4, 4], 0.05, 3, (i, j) => (i === j ? 1 - i / 2 : -1)),
    // Rows that are only a little worse take the longest to fade.
    game('one-better-row', [12, 2], 0.02, 1, (i) => (i === 0 ? 1 : 0.92)),
    game('random-40x40', [40, 40], 0.08, 1, anyEntry),
  ],

  trial: (payoff, { solution }, { epsilon }) => ({
    payoff,
    ...solution.solveGame(payoff, epsilon),
  }),

  checks: {
    strategies: {
      claim:
        'Each strategy has one probability for each move: none is negative, and they add up to 1.',
      always({ row, column }, { rows, columns }) {
        const ofRow = findDistributionDefect(row, rows);
        if (ofRow !== null) return `The row strategy ${ofRow}.`;
        const ofColumn = findDistributionDefect(column, columns);
        return ofColumn === null || `The column strategy ${ofColumn}.`;
      },
      required: true,
      weight: 0,
      hint: 'The matrix need not be square. How many rounds do you play when it has a single row?',
    },
    'small-gap': {
      claim:
        'The most that the column strategy can lose exceeds the least that the row strategy wins by at most ε.',
      always({ payoff, row, column }, { columns, epsilon }) {
        const columnOf = (j: number): number[] => payoff.map((entries) => entries[j]);
        const wins = Math.min(...repeat(columns, (j) => weightedSum(row, columnOf(j))));
        const loses = Math.max(...payoff.map((entries) => weightedSum(column, entries)));
        return (
          loses - wins <= epsilon + SLACK ||
          `The row strategy is sure of only ${wins.toFixed(4)}, and the column strategy can lose ${loses.toFixed(4)}. That gap is more than ε = ${epsilon}.`
        );
      },
      hint: 'Who wants the payoff high, and who low? The regret bound speaks of all the rounds together, not of any one, and it needs enough of them.',
    },
  },
});
