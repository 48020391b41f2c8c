import { counted, defineProblem, pick, range, repeat, shape } from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

const entryPoints = { areIdentical: shape.boolean };

type Size = { n: number; p: number; rounds: number };
/** The factors of a product, at the point x. */
type Factors = (x: number[]) => number[];
/** f is linear with these weights, and g − f is `scale` times the product of `difference`. */
type Input = Size & { weights: number[]; scale: number; difference: Factors };
/** `bound` is (d/p)^rounds, and is missing where f = g. */
type Params = { bound?: number };
type Pair = Case<Input, Params, typeof entryPoints>;

const LARGE = 2 ** 26 - 5;
const rootsAt =
  (roots: number[]): Factors =>
  (x) =>
    roots.map((root) => x[0] - root);

/** Each has a name, n, p, rounds, the degree d, and g − f. */
// prettier-ignore
const DIFFERENCES: [string, number, number, number, number, Factors][] = [
  ['constant', 1, 2, 1, 0, () => [1]],
  ['all-roots-but-0', 1, 3, 1, 2, rootsAt([1, 2])],
  ['all-roots-but-the-last', 1, 3, 1, 2, rootsAt([0, 1])],
  ['many-roots-two-rounds', 1, 5, 2, 3, rootsAt([0, 2, 4])],
  ['many-roots-five-rounds', 2, 7, 5, 4, rootsAt([1, 2, 3, 5])],
  ['roots-0-to-999', 1, LARGE, 1, 1000, rootsAt(range(1000))],
  ['zero-where-two-variables-agree', 2, 101, 1, 1, (x) => [x[0] - x[1]]],
  ['zero-where-any-equals-the-first', 40, LARGE, 2, 39, (x) => x.slice(1).map((value) => value - x[0])],
  ['zero-on-arithmetic-progressions', 3, 101, 2, 1, (x) => [x[0] - 2 * x[1] + x[2]]],
  ['zero-on-geometric-progressions', 3, 101, 2, 2, (x) => [x[0] * x[2] - x[1] * x[1]]],
  ['product-of-all-variables', 40, 1009, 1, 40, (x) => x],
];

function build(size: Size, difference: Factors, rng: Rng): Input {
  const { n, p } = size;
  return {
    ...size,
    weights: repeat(n + 1, () => rng.int(p)),
    scale: 1 + rng.int(p - 1),
    difference,
  };
}

/** Sizes are those of the other cases, so that they give nothing away. */
function identical(rng: Rng): Input {
  const [, n, p, rounds] = pick(rng, DIFFERENCES);
  return build({ n, p, rounds }, () => [0], rng);
}

const different = DIFFERENCES.map(([name, n, p, rounds, d, difference]): Pair => ({
  name,
  sample: n <= 2,
  params: { bound: (d / p) ** rounds },
  input: (rng) => build({ n, p, rounds }, difference, rng),
}));

const zeroAtEarlierPoints: Pair = {
  name: 'zero-at-your-earlier-points',
  params: { bound: (2 / 101) ** 2 },
  probe({ solution, rng }) {
    const asked: number[] = [];
    const spy = counted('f or g', [shape.array(shape.integer, 3)], ([first]) => {
      asked.push(first % 101);
      return 0;
    });
    solution.areIdentical(3, 101, spy.callback, spy.callback, 2, rng);
    const difference = rootsAt([...new Set(asked)].slice(0, 2));
    return (secret) => build({ n: 3, p: 101, rounds: 2 }, difference, secret);
  },
};

export default defineProblem({
  title: 'Polynomial identity testing',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, sections 8.2 and 8.3.',
  entryPoints,
  cases: [
    { name: 'identical', sample: true, trials: 300, params: {}, input: identical },
    ...different,
    zeroAtEarlierPoints,
  ],

  trial({ n, p, rounds, weights, scale, difference }, { solution, rng }) {
    // Residues are below 2^26, so their products are exact.
    const reduce = (value: number): number => ((value % p) + p) % p;
    const f = (x: number[]): number =>
      x.reduce((total, value, at) => reduce(total + value * weights[at]), weights[n]);
    const gap = (x: number[]): number =>
      difference(x).reduce((product, factor) => reduce(product * factor), scale);
    const point = shape.array(shape.integer, n);
    const boxes = [
      counted('f', [point], (x) => f(x.map(reduce))),
      counted('g', [point], (x) => reduce(f(x.map(reduce)) + gap(x.map(reduce)))),
    ];
    const accepted = solution.areIdentical(n, p, boxes[0].callback, boxes[1].callback, rounds, rng);
    return { accepted, rounds, calls: boxes.map(({ calls }) => calls) };
  },

  checks: {
    evaluations: {
      claim: 'Each of the two polynomials is evaluated at most `rounds` times.',
      always: ({ calls, rounds }) =>
        Math.max(...calls) <= rounds ||
        `f and g were evaluated ${calls.join(' and ')} times, with rounds = ${rounds}.`,
      required: true,
      weight: 0,
      hint: 'A round needs only one point, however many variables there are.',
    },
    'accepts-identical': {
      claim: 'If f = g, the result is always true.',
      on: ({ bound }) => bound === undefined,
      always: ({ accepted }) => accepted || 'The polynomials are identical, but were rejected.',
      required: true,
      weight: 0,
      hint: 'Are f and g asked about the very same point?',
    },
    'rejects-different': {
      claim:
        'If f − g is not zero and has degree d, the result is true with probability at most (d/p)^rounds.',
      on: ({ bound }) => bound !== undefined,
      rate: ({ accepted }) => accepted,
      atMost: ({ bound = 1 }) => bound,
      tolerance: 0.07,
      hint: 'Every round needs a new point, and every variable a draw of its own from all p values. Which polynomial vanishes on all the points that you can draw?',
    },
  },
});
