import { between, counted, defineProblem, repeat, shape, sum } from 'tailbound/kit';
import type { Case, Rng, Run } from 'tailbound/kit';

const entryPoints = { verify: shape.boolean };

type Matrix = number[][];
type Entry = { row: number; column: number; by: number };

/** C is AB, except that it is off in the entries of `errors`. */
interface Input {
  errors: Entry[];
  a: Matrix;
  b: Matrix;
}

interface Params {
  n: number;
  rounds: number;
  isProduct: boolean;
}

const off = (row: number, column: number, by = 1): Entry => ({ row, column, by });

function multiply(matrix: Matrix, vector: number[]): number[] {
  return matrix.map((row) => row.reduce((total, entry, at) => total + entry * vector[at], 0));
}

function build(n: number, errors: Entry[], rng: Rng): Input {
  const randomMatrix = (): Matrix => repeat(n, () => repeat(n, () => between(rng, -4, 4)));
  return { errors, a: randomMatrix(), b: randomMatrix() };
}

function product(name: string, n: number, rounds: number, errors: Entry[]): Case<Input, Params> {
  return {
    name: `${name}-${n}x${n}-rounds-${rounds}`,
    sample: n <= 4,
    params: { n, rounds, isProduct: errors.length === 0 },
    input: (rng) => build(n, errors, rng),
  };
}

/** If the solution tests the same vector twice, an error orthogonal to it goes unseen. */
function hideError(n: number, run: Run<typeof entryPoints>): Entry[] {
  const [first, second] = repeat(2, () => {
    let tested = repeat(n, () => 0);
    const identity = counted(
      'a matrix',
      [shape.array(shape.number, n)],
      (vector) => (tested = vector),
    ).callback;
    run.party().verify(n, identity, identity, identity, 1, run.rng);
    return tested;
  });
  const isFixed = first.every((entry, at) => entry === second[at]);
  return isFixed && first[0] !== 0 ? [off(0, 0, first[1]), off(0, 1, -first[0])] : [off(0, 0)];
}

export default defineProblem({
  title: "Freivalds' product test",
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 8.2.',
  entryPoints,
  cases: [
    product('right', 1, 1, []),
    product('right', 3, 2, []),
    product('right', 40, 10, []),
    product('wrong', 1, 1, [off(0, 0)]),
    product('first-entry-wrong', 4, 2, [off(0, 0, -1)]),
    product('last-entry-wrong', 4, 3, [off(3, 3)]),
    product('errors-cancel-in-a-row', 4, 1, [off(1, 1), off(1, 2, -1)]),
    product('errors-cancel-in-a-column', 4, 2, [off(0, 2, 2), off(3, 2, -2)]),
    product('one-entry-wrong', 6, 10, [off(5, 0)]),
    product('far-entry-wrong', 40, 10, [off(35, 38)]),
    product('far-errors-cancel', 40, 10, [off(7, 1), off(7, 33, -1)]),
    {
      name: 'hidden-from-your-vector',
      params: { n: 6, rounds: 1, isProduct: false },
      probe(run) {
        const errors = hideError(6, run);
        return (rng) => build(6, errors, rng);
      },
    },
  ],

  trial({ errors, a, b }, { solution, rng }, { n, rounds }) {
    const vector = shape.array(shape.number, n);
    const errorIn = (row: number, v: number[]): number =>
      sum(errors.map((error) => (error.row === row ? error.by * v[error.column] : 0)));
    const boxes = [
      counted('a', [vector], (v) => multiply(a, v)),
      counted('b', [vector], (v) => multiply(b, v)),
      counted('c', [vector], (v) =>
        multiply(a, multiply(b, v)).map((x, row) => x + errorIn(row, v)),
      ),
    ];
    const accepted = solution.verify(n, ...boxes.map(({ callback }) => callback), rounds, rng);
    return { accepted, applications: boxes.map(({ calls }) => calls) };
  },

  checks: {
    applications: {
      claim: 'Each of the three matrices is applied at most `rounds` times.',
      always: ({ applications }, { rounds }) =>
        Math.max(...applications) <= rounds ||
        `A, B and C were applied ${applications.join(', ')} times, with rounds = ${rounds}.`,
      required: true,
      weight: 0,
      hint: 'A round needs only one vector, and never the entries of AB.',
    },
    'accepts-products': {
      claim: 'If AB = C, the result is always true.',
      on: ({ isProduct }) => isProduct,
      always: ({ accepted }) => accepted || 'C is the product, but was rejected.',
      required: true,
      hint: 'Which matrix meets the vector first? Compare vectors entry by entry.',
    },
    'rejects-others': {
      claim: 'If AB ≠ C, the result is true with probability at most 2^−rounds.',
      on: ({ isProduct }) => !isProduct,
      rate: ({ accepted }) => accepted,
      atMost: ({ rounds }) => 2 ** -rounds,
      tolerance: ({ n }) => (n > 10 ? 0.2 : 0.08),
      weight: 4,
      hint: 'Every round needs a new vector, every entry of it a coin of its own, and every entry of the result a comparison.',
    },
  },
});
