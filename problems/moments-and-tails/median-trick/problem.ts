import { counted, defineProblem, shape } from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Interval = [low: number, high: number];

/** An estimate is uniform in `good` with probability 2/3, and otherwise in one of `bad`. */
type Input = { good: Interval; bad: Interval[] };
type Params = { delta: number };

const budget = ({ delta }: Params): number => Math.ceil(36 * Math.log(1 / delta));
const uniform = (rng: Rng, [low, high]: Interval): number => low + (high - low) * rng.float();

/** `build` gets a secret number from 1 to 1000. */
function estimator(name: string, delta: number, build: (x: number) => Input): Case<Input, Params> {
  const input = (rng: Rng): Input => build(uniform(rng, [1, 1000]));
  return { name, sample: delta >= 0.1, params: { delta }, input };
}

/** As text, the bad values fall between the two halves of the good ones. */
function aroundPowerOfTen(x: number): Input {
  const power = 10 ** Math.floor(Math.log10(x * x) + 1);
  return { good: [power - x / 1000, power + x / 1000], bad: [[2 * power, 8 * power]] };
}

// prettier-ignore
const cases = [
  estimator('bad-on-both-sides', 0.5, (x) => ({ good: [x, x + 1], bad: [[-1e6, 0], [2000, 1e9]] })),
  estimator('bad-far-above', 0.1, (x) => ({ good: [x, x + 0.001], bad: [[1e12, 1e15]] })),
  estimator('around-a-power-of-ten', 0.1, aroundPowerOfTen),
  estimator('bad-values-agree', 0.05, (x) => ({ good: [-x, 1 - x], bad: [[2 - x, 2 - x]] })),
  estimator('good-values-agree', 0.05, (x) => ({ good: [x, x], bad: [[-x, 0]] })),
  estimator('large-values', 0.05, (x) => ({ good: [1e11 * x, 1e11 * x + 9], bad: [[0, 1e10]] })),
  estimator('bad-just-above', 0.01, (x) => ({ good: [x, x + 1], bad: [[x + 1.01, x + 2]] })),
  estimator('bad-far-below', 0.001, (x) => ({ good: [x - 1, x], bad: [[-1e15, -1]] })),
];

export default defineProblem({
  title: 'The median trick',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 9.4.',
  entryPoints: { boost: shape.number },
  cases,

  trial({ good, bad }, { solution, secret }, { delta }) {
    const estimate = counted('estimate', [], () => {
      const roll = secret.int(3 * bad.length);
      return uniform(secret, roll < bad.length ? bad[roll] : good);
    });
    const result = solution.boost(estimate.callback, delta);
    // Averaging two good values may round to just outside the interval.
    const slack = 1e-14 * Math.abs(result);
    return {
      result,
      calls: estimate.calls,
      isBad: result < good[0] - slack || result > good[1] + slack,
    };
  },

  checks: {
    calls: {
      claim: 'There are at most ⌈36 ln(1/δ)⌉ calls of estimate.',
      always: ({ calls }, params) =>
        calls <= budget(params) ||
        `There were ${calls} calls, and the budget for δ = ${params.delta} is ${budget(params)}.`,
      required: true,
      weight: 0,
      hint: 'The logarithm is the natural one, and there is no room for an extra call to make the number odd.',
    },
    'seldom-bad': {
      claim:
        'If each estimate is bad with probability at most 1/3, the result is bad with probability at most δ.',
      rate: ({ isBad }) => isBad,
      atMost: ({ delta }) => delta,
      tolerance: ({ delta }) => Math.min(0.15, 15 * delta),
      hint: 'Can a minority of wild values move your result? Do you take more estimates when δ is smaller? If you sort, see where 9 and 10 end up.',
    },
  },
});
