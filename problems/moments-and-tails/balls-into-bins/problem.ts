import { count, defineProblem, shape, sum } from 'tailbound/kit';
import type { Case } from 'tailbound/kit';

type Judged = 'maximum-load' | 'empty-bins' | 'each-bin';
type Params = { m: number; n: number; judges: Judged[] };

function experiment(
  m: number,
  n: number,
  ...judges: Judged[]
): Case<{ m: number; n: number }, Params> {
  return {
    name: `${m}-balls-${n}-bins`,
    sample: m <= 4,
    trials: m > 1000 ? 1 : 20,
    params: { m, n, judges },
    input: () => ({ m, n }),
  };
}

const watchedBins = (n: number): number[] => [0, n >> 1, n - 1];

export default defineProblem({
  title: 'Balls into bins',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 3.1; Karl Pichotta, Algorithms Running Notes, section 2.',
  entryPoints: { throwBalls: shape.array(shape.integer) },
  cases: [
    experiment(0, 3),
    experiment(1, 1),
    experiment(3, 7),
    experiment(4, 4, 'maximum-load', 'empty-bins', 'each-bin'),
    experiment(60, 3, 'maximum-load'),
    experiment(50, 50, 'maximum-load', 'empty-bins', 'each-bin'),
    experiment(100, 365, 'empty-bins', 'each-bin'),
    experiment(70_000, 1),
    experiment(100_000, 1000),
  ],

  trial: ({ m, n }, { solution, rng }) => ({ loads: solution.throwBalls(m, n, rng) }),

  checks: {
    'all-balls': {
      claim: 'The result holds n loads, none negative, that add up to m.',
      always({ loads }, { m, n }) {
        if (loads.length !== n) return `There are ${loads.length} loads for ${n} bins.`;
        const negative = loads.findIndex((load) => load < 0);
        if (negative !== -1) return `Bin ${negative} has the load ${loads[negative]}.`;
        return sum(loads) === m || `The bins hold ${sum(loads)} balls, but ${m} were thrown.`;
      },
      required: true,
      weight: 0,
      hint: 'There are m balls and n bins. Does every ball land in exactly one of them?',
    },
    'maximum-load': {
      claim:
        'The largest load is distributed as when every ball picks a bin uniformly and independently.',
      on: ({ judges }) => judges.includes('maximum-load'),
      matchesReference: ({ loads }) => loads.reduce((most, load) => Math.max(most, load), 0),
      tolerance: 0.1,
      hint: 'Too high means that some bins are favoured. Too low or too steady means that the balls lack coins of their own.',
    },
    'empty-bins': {
      claim:
        'The number of empty bins is distributed as when every ball picks a bin uniformly and independently.',
      on: ({ judges }) => judges.includes('empty-bins'),
      matchesReference: ({ loads }) => count(loads, (load) => load === 0),
      tolerance: 0.1,
      hint: 'Where a ball lands must not depend on where the others did.',
    },
    'each-bin': {
      claim: 'Each bin stays empty with probability (1 − 1/n)ᵐ.',
      on: ({ judges }) => judges.includes('each-bin'),
      each: ({ n }) => watchedBins(n).map((bin) => `bin ${bin}`),
      rate: ({ loads }, { n }, part) => loads[watchedBins(n)[part]] === 0,
      equals: ({ m, n }) => (1 - 1 / n) ** m,
      tolerance: 0.08,
      hint: 'Which random values lead to the first bin, and which to the last? Are there as many as for the others?',
    },
  },
});
