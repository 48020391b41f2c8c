import { defineProblem, harmonic, shape } from 'tailbound/kit';
import type { Case } from 'tailbound/kit';

type Judged = 'mean' | 'tail' | 'distribution';
type Params = { n: number; judges: Judged[] };

const BETAS = [1.5, 2, 3];

function kinds(n: number, ...judges: Judged[]): Case<{ n: number }, Params> {
  return {
    name: `kinds-${n}`,
    sample: n <= 10,
    trials: 20,
    params: { n, judges },
    input: () => ({ n }),
  };
}

export default defineProblem({
  title: 'The coupon collector',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 3.5.',
  entryPoints: { collect: shape.integer },
  cases: [
    kinds(1),
    kinds(2, 'mean', 'distribution'),
    kinds(10, 'mean', 'tail', 'distribution'),
    kinds(40, 'mean', 'tail', 'distribution'),
    kinds(1000),
  ],

  trial: ({ n }, { solution, rng }) => ({ draws: solution.collect(n, rng) }),

  checks: {
    possible: {
      claim: 'It takes at least n draws, and exactly one if n = 1.',
      always: ({ draws }, { n }) =>
        (n === 1 ? draws === 1 : draws >= n) ||
        `With n = ${n}, the collection cannot take ${draws} draws.`,
      required: true,
      weight: 0,
      hint: 'Count every draw once, the first and the last included.',
    },
    mean: {
      claim: 'The mean number of draws is nHₙ.',
      on: ({ judges }) => judges.includes('mean'),
      mean: ({ draws }) => draws,
      equals: ({ n }) => n * harmonic(n),
      // By the tail bound, a run is clipped with probability at most e^−35 < 10⁻¹⁵.
      range: ({ n }) => [n, Math.ceil(n * (Math.log(n) + 35))],
      tolerance: ({ n }) => n / 3,
      hint: 'Every draw is from all n kinds, and it counts even if you own that kind already.',
    },
    tail: {
      claim:
        'More than ⌈βn ln n⌉ draws are needed with probability at most n^(1 − β), for β = 1.5, 2 and 3.',
      on: ({ judges }) => judges.includes('tail'),
      each: () => BETAS.map((beta) => `β = ${beta}`),
      rate: ({ draws }, { n }, part) => draws > Math.ceil(BETAS[part] * n * Math.log(n)),
      atMost: ({ n }, part) => n ** (1 - BETAS[part]),
      tolerance: 0.06,
      // A cheap answer has no tail at all, so this earns nothing by itself.
      weight: 0,
      hint: 'Long runs are too common. Is some kind rarer than the others, or is a new coupon ever thrown away?',
    },
    distribution: {
      claim: 'The number of draws is distributed as when all draws are uniform and independent.',
      on: ({ judges }) => judges.includes('distribution'),
      matchesReference: ({ draws }) => draws,
      tolerance: 0.08,
      weight: 3,
      hint: 'Return the outcome of one experiment, not an average. Are all kinds equally likely, the first and last too?',
    },
  },
});
