import {
  counted,
  defineProblem,
  harmonic,
  opaqueItems,
  range,
  repeat,
  shape,
  shuffled,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Ranks = [number, number];

interface Params {
  n: number;
  /** Whether the cost is judged: the theorem needs distinct keys. */
  costs?: boolean;
  /** Pairs of ranks, counted from 1, whose chance of being compared is judged. */
  pairs?: Ranks[];
}

const ORDERS = {
  sorted: range,
  reversed: (n) => range(n).reverse(),
  'organ-pipe': (n) => repeat(n, (at) => (2 * at < n ? 2 * at : 2 * (n - at) - 1)),
  shuffled: (n, rng) => shuffled(rng, range(n)),
  'all-equal': (n) => repeat(n, () => 7),
  'few-values': (n, rng) => repeat(n, () => rng.int(4)),
} satisfies Record<string, (n: number, rng: Rng) => number[]>;

function keys(order: keyof typeof ORDERS, params: Params, trials = 30): Case<number[], Params> {
  const { n } = params;
  const sample = n <= 8 || order === 'shuffled';
  return { name: `${order}-${n}`, sample, trials, params, input: (rng) => ORDERS[order](n, rng) };
}

// prettier-ignore
const [OF_4, OF_24]: Ranks[][] = [
  [[1, 3], [2, 4], [1, 4]],
  [[1, 3], [11, 14], [22, 24], [5, 12], [1, 24]],
];

export default defineProblem({
  title: 'Randomized quicksort',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 1.1; Karl Pichotta, Algorithms Running Notes, sections 2 and 3.',
  entryPoints: { quicksort: shape.array(shape.item) },
  cases: [
    ...[0, 1, 2, 3].map((n) => keys('shuffled', { n })),
    keys('few-values', { n: 6 }, 100),
    keys('all-equal', { n: 40 }, 5),
    keys('few-values', { n: 100 }),
    keys('sorted', { n: 64, costs: true }),
    keys('reversed', { n: 64, costs: true }),
    keys('organ-pipe', { n: 64, costs: true }),
    keys('shuffled', { n: 64, costs: true }),
    keys('sorted', { n: 4, pairs: OF_4 }),
    keys('reversed', { n: 4, pairs: OF_4 }),
    keys('organ-pipe', { n: 24, pairs: OF_24 }),
    keys('shuffled', { n: 600 }, 5),
  ],

  trial(values, { solution, rng }, { n, pairs = [] }) {
    const asked = new Uint8Array(n * n);
    let pairsCompared = 0;
    const compare = counted('compare', [shape.item, shape.item], (a, b) => {
      if (a !== b && !asked[a * n + b]) pairsCompared++;
      asked[a * n + b] = asked[b * n + a] = 1;
      return Math.sign(values[a] - values[b]);
    });
    const order = solution.quicksort(opaqueItems(n), compare.callback, rng);
    const at = (rank: number): number => values.indexOf(rank - 1);
    return {
      output: order.map((position) => values[position]),
      keptEveryItem: order.length === n && new Set(order).size === n,
      pairsCompared,
      ranksCompared: pairs.map(([i, j]) => asked[at(i) * n + at(j)] === 1),
    };
  },

  checks: {
    sorted: {
      claim: 'The result holds every item once, in ascending order, equal keys included.',
      always: ({ output, keptEveryItem }) =>
        keptEveryItem
          ? output.every((key, at) => at === 0 || output[at - 1] <= key) ||
            'The result is out of order.'
          : 'The result loses or repeats an item.',
      required: true,
      hint: 'Follow an item that equals the pivot, and the first and last item of a range.',
    },
    'mean-cost': {
      claim:
        'On every order of n distinct keys, at most 2nHₙ distinct pairs are compared on average.',
      on: ({ costs }) => costs === true,
      mean: ({ pairsCompared }) => pairsCompared,
      atMost: ({ n }) => 2 * n * harmonic(n),
      range: ({ n }) => [0, (n * (n - 1)) / 2],
      tolerance: ({ n }) => n,
      hint: 'Which pivots does your code pick on this order? No order should be bad for it.',
    },
    // Chebyshev: the variance is below (7 − 2π²/3)n², and the mean is 4n − 2Hₙ short of 2nHₙ.
    'tail-cost': {
      claim: 'With 64 distinct keys, more than 2nHₙ pairs are compared in at most 3% of runs.',
      on: ({ costs }) => costs === true,
      rate: ({ pairsCompared }, { n }) => pairsCompared > 2 * n * harmonic(n),
      atMost: 0.03,
      tolerance: 0.07,
      hint: 'Every call needs a random choice of its own, or one unlucky choice spoils the run.',
    },
    'pair-odds': {
      claim: 'The keys of ranks i < j are compared with probability 2/(j − i + 1).',
      on: ({ pairs }) => pairs !== undefined,
      each: ({ pairs = [] }) => pairs.map(([i, j]) => `ranks ${i} and ${j}`),
      rate: ({ ranksCompared }, _params, part) => ranksCompared[part],
      equals: ({ pairs = [] }, part) => 2 / (pairs[part][1] - pairs[part][0] + 1),
      tolerance: 0.08,
      weight: 3,
      hint: 'Is every item of the range equally likely to be the pivot, on every run? Is anything compared other than a pivot?',
    },
  },
});
