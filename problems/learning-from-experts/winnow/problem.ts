import {
  defineProblem,
  distinctIntegers,
  maxBy,
  repeat,
  shape,
  sum,
  weightedSum,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Example = { features: number[]; label: number };
type Params = { n: number; rho: number; delta: number };

interface Recipe {
  n: number;
  m: number;
  rho: number;
  /** The hidden weights are uniform on this many features. */
  relevant: number;
  /** Features are about ρ times one of −steps, −steps + 2, …, steps, over `steps`. */
  steps: number;
}

const budget = ({ n, rho, delta }: Params): number =>
  Math.ceil(4 * (rho / delta) ** 2 * Math.log(n));

/** Every example has the least margin there is, so `relevant` and `steps` must both be odd. */
function examples(
  name: string,
  trials: number,
  { n, m, rho, relevant, steps }: Recipe,
): Case<Example[], Params> {
  function input(rng: Rng): Example[] {
    const hidden = distinctIntegers(rng, relevant, n);
    // Uneven scales rule out exact ties, which rounding could break either way.
    const scales = repeat(n, (at) => rho * (hidden.includes(at) ? 1 : 1 - rng.float() / 100));
    const drawLevel = (): number => 2 * rng.int(steps + 1) - steps;
    return repeat(m, () => {
      const levels = repeat(n, drawLevel);
      const score = (): number => sum(hidden.map((at) => levels[at]));
      while (Math.abs(score()) !== 1) for (const at of hidden) levels[at] = drawLevel();
      return { features: levels.map((level, at) => scales[at] * (level / steps)), label: score() };
    });
  }
  return {
    name,
    sample: n <= 8 && steps === 1,
    trials,
    params: { n, rho, delta: rho / (relevant * steps) },
    input,
  };
}

export default defineProblem({
  title: 'Winnow',
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints: {
    createClassifier: shape.methods({ weights: shape.array(shape.number), update: shape.nothing }),
  },
  cases: [
    examples('two-features', 30, { n: 2, m: 4, rho: 1, relevant: 1, steps: 1 }),
    examples('majority-of-3', 30, { n: 8, m: 30, rho: 1, relevant: 3, steps: 1 }),
    examples('large-features', 20, { n: 6, m: 20, rho: 1000, relevant: 3, steps: 1 }),
    examples('small-features', 20, { n: 6, m: 20, rho: 0.001, relevant: 1, steps: 1 }),
    examples('narrow-margin', 10, { n: 5, m: 60, rho: 2.5, relevant: 3, steps: 15 }),
    examples('one-of-256', 3, { n: 256, m: 400, rho: 3, relevant: 1, steps: 1 }),
    examples('five-of-100', 2, { n: 100, m: 200, rho: 0.5, relevant: 5, steps: 1 }),
  ],

  trial(pool, { solution }, params) {
    const classifier = solution.createClassifier(params.n, params.rho, params.delta);
    for (let updates = 0; ; updates++) {
      const weights = classifier.weights();
      const margin = ({ features, label }: Example): number =>
        label * weightedSum(weights, features);
      const wrong = pool.filter((example) => !(margin(example) > 0));
      const isValid = weights.length === params.n && weights.every((weight) => weight >= 0);
      if (!isValid || wrong.length === 0 || updates === budget(params))
        return { updates, weights, wrong: wrong.length };
      // The nearest miss teaches the least.
      const { features, label } = maxBy(wrong, margin);
      classifier.update(features, label);
    }
  },

  checks: {
    'valid-weights': {
      claim: 'The weights are always n numbers, none of them negative.',
      always({ updates, weights }, { n }) {
        if (weights.length !== n) return `There are ${weights.length} weights, but n is ${n}.`;
        const at = weights.findIndex((weight) => weight < 0);
        return at < 0 || `After update ${updates}, weight ${at} is ${weights[at]}.`;
      },
      required: true,
      weight: 0,
      hint: 'How small can the factor of an update be when the features are large?',
    },
    separates: {
      claim: 'Every example is classified correctly after at most ⌈4ρ² ln(n)/δ²⌉ updates.',
      always: ({ updates, wrong }) =>
        wrong === 0 ||
        `All ${updates} updates are spent, and the weights still get ${wrong} of the examples wrong.`,
      required: true,
      hint: 'Does an update move the weights towards the label? Multiplying all features, ρ and δ by 1000 should change nothing, and a narrower margin calls for smaller steps.',
    },
  },
});
