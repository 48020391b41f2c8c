import { defineProblem, malformed, pick, preview, shape } from 'tailbound/kit';
import type { Case, Check, EntryPoints, Rng } from 'tailbound/kit';

const chernoff = (mu: number, delta: number): number =>
  Math.exp(mu * (delta === -1 ? -1 : delta - (1 + delta) * Math.log1p(delta)));

const BOUNDS = {
  markov: (mu: number, t: number) => Math.min(1, mu / t),
  chebyshev: (variance: number, t: number) => Math.min(1, variance / t ** 2),
  chernoffAbove: chernoff,
  chernoffBelow: (mu: number, delta: number) => chernoff(mu, -delta),
};

type Bound = keyof typeof BOUNDS;
type Draw = (rng: Rng) => number;
type Input = [number, number];
type Params = { bound: Bound };
type Seen = { call: string; result: number; exact: number };

/** Every order of magnitude is equally likely. Three digits keep counterexamples readable. */
function spread(low: number, high: number): Draw {
  return (rng) => Number((low * (high / low) ** rng.float()).toPrecision(3));
}

function oneOf(...values: number[]): Draw {
  return (rng) => pick(rng, values);
}

function calls(name: string, bound: Bound, first: Draw, second: Draw): Case<Input, Params> {
  const input = (rng: Rng): Input => [first(rng), second(rng)];
  return { name, sample: !name.endsWith('corners'), trials: 150, params: { bound }, input };
}

function computes(bound: Bound, formula: string, hint: string): Check<Seen, Params> {
  return {
    claim: `${bound} returns ${formula}, to within 10⁻⁶ of that value plus 10⁻³⁰⁰.`,
    on: (params) => params.bound === bound,
    always: ({ call, result, exact }) =>
      Math.abs(result - exact) <= 1e-6 * exact + 1e-300 ||
      `${call} is ${exact}, but the result is ${result}.`,
    hint,
  };
}

export default defineProblem<EntryPoints, Input, Params, Seen>({
  title: 'Markov, Chebyshev and Chernoff',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, sections 3.2 to 4.1; Karl Pichotta, Algorithms Running Notes, section 2.',
  // Not shape.number: an overflow to NaN should cost one check, and get that check's hint.
  entryPoints: {
    markov: shape.data,
    chebyshev: shape.data,
    chernoffAbove: shape.data,
    chernoffBelow: shape.data,
  },
  cases: [
    calls('markov-small', 'markov', spread(0.1, 100), spread(0.1, 1000)),
    calls('markov-corners', 'markov', oneOf(0, 0.001, 1, 1e8), oneOf(0.001, 1, 1e8, 1e9)),
    calls('chebyshev-small', 'chebyshev', spread(0.1, 100), spread(0.1, 100)),
    calls('chebyshev-corners', 'chebyshev', oneOf(0, 0.001, 1, 1e8), oneOf(0.001, 1, 1e4, 1e9)),
    calls('above-small', 'chernoffAbove', spread(0.1, 50), spread(0.01, 5)),
    calls('above-large-mu', 'chernoffAbove', spread(1e4, 1e8), spread(1e-5, 0.1)),
    calls('above-large-delta', 'chernoffAbove', spread(0.001, 1), spread(5, 1000)),
    calls('above-corners', 'chernoffAbove', oneOf(0.001, 1, 1e8), oneOf(0, 1e-9, 1, 1000)),
    calls('below-small', 'chernoffBelow', spread(0.1, 500), spread(0.01, 0.99)),
    calls('below-large-mu', 'chernoffBelow', spread(1e4, 1e8), spread(1e-5, 0.1)),
    calls('below-near-one', 'chernoffBelow', spread(1, 500), (rng) => 1 - spread(1e-8, 0.01)(rng)),
    calls('below-corners', 'chernoffBelow', oneOf(0.001, 1, 600, 1e8), oneOf(0, 1e-9, 0.999, 1)),
  ],

  trial(args, { solution }, { bound }) {
    const call = `${bound}(${args.join(', ')})`;
    const result = solution[bound](...args);
    if (typeof result !== 'number')
      malformed(`${call} must be a number, but it is ${preview(result)}.`, bound);
    return { call, result, exact: BOUNDS[bound](...args) };
  },

  checks: {
    markov: computes(
      'markov',
      'min(1, μ/t)',
      'What is the best bound on a probability when t is below the mean?',
    ),
    chebyshev: computes(
      'chebyshev',
      'min(1, σ²/t²)',
      'The first argument is already a square, and t is a plain distance, not a number of standard deviations. No bound is above 1.',
    ),
    'chernoff-above': computes(
      'chernoffAbove',
      '(e^δ / (1 + δ)^(1 + δ))^μ',
      'Check the sign of each δ. A NaN or a false 0 means that a part overflowed: how large is its logarithm?',
    ),
    'chernoff-below': computes(
      'chernoffBelow',
      '(e^−δ / (1 − δ)^(1 − δ))^μ',
      'Check the sign of each δ, and use the full form. What does your formula do for large μ, and at δ = 1?',
    ),
  },
});
