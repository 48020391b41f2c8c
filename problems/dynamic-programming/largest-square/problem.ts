import { between, defineProblem, repeat, shape } from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Grid = boolean[][];

const fill = (n: number, cell: (row: number, column: number) => boolean): Grid =>
  repeat(n, (row) => repeat(n, (column) => cell(row, column)));

const PATTERNS = {
  'all-false': (n) => fill(n, () => false),
  'all-true': (n) => fill(n, () => true),
  random(n, rng) {
    const percent = between(rng, 40, 98);
    return fill(n, () => rng.int(100) < percent);
  },
  // Puts the answer in every place in turn, the borders included.
  'one-true'(n, rng) {
    const place = rng.int(n * n);
    return fill(n, (row, column) => row * n + column === place);
  },
  'one-false'(n, rng) {
    const place = rng.int(n * n);
    return fill(n, (row, column) => row * n + column !== place);
  },
  rectangle(n, rng) {
    const [top, left] = repeat(2, () => rng.int(n / 2));
    const [bottom, right] = repeat(2, () => between(rng, n / 2, n - 1));
    return fill(
      n,
      (row, column) => row >= top && row <= bottom && column >= left && column <= right,
    );
  },
} satisfies Record<string, (n: number, rng: Rng) => Grid>;

function grids(pattern: keyof typeof PATTERNS, n: number, trials: number): Case<Grid, null> {
  const input = (rng: Rng): Grid => PATTERNS[pattern](n, rng);
  return { name: `${pattern}-${n}`, sample: pattern === 'random', trials, params: null, input };
}

export default defineProblem({
  title: 'The largest square',
  source: 'Karl Pichotta, Algorithms Running Notes, section 4.1.1.',
  entryPoints: { largestSquare: shape.integer },
  cases: [
    grids('all-false', 1, 1),
    grids('all-true', 1, 1),
    grids('random', 2, 60),
    grids('one-true', 3, 150),
    grids('one-false', 3, 150),
    grids('random', 5, 200),
    grids('all-false', 6, 1),
    grids('rectangle', 8, 50),
    grids('random', 15, 100),
    grids('random', 80, 5),
    grids('rectangle', 80, 3),
    grids('one-false', 80, 3),
    grids('all-true', 80, 1),
  ],

  trial: (grid, { solution }) => solution.largestSquare(grid),

  checks: {
    'right-side': {
      claim: 'The result is the side of the largest square of true cells, or 0 if there is none.',
      sameAsReference: (side) => side,
      required: true,
      hint: 'Fill in your table by hand for this grid. Which smaller squares must exist for a larger one to end at a cell? Mind the first row and column, and what is asked for.',
    },
  },
});
