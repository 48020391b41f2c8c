import {
  adviceCosts,
  adviceRounds,
  bestTotals,
  costTable,
  defineProblem,
  forecasterShape,
  playForecaster,
  repeat,
  sum,
  wrongShares,
} from 'tailbound/kit';
import type { AdviceRound, Case, Rng } from 'tailbound/kit';

const entryPoints = { createForecaster: forecasterShape };

/** `odds` are the chances of a mistake in each round, where those are judged. */
type Params = { n: number; epsilon: number; judgesMean?: boolean; odds?: number[] };
type Sequence = Case<AdviceRound[], Params, typeof entryPoints>;

/** `star` is an expert drawn for the trial. */
type Errs = (round: number, expert: number, star: number) => boolean;

function experts(name: string, params: Params, rounds: number, errs: Errs): Sequence {
  function input(rng: Rng): AdviceRound[] {
    const star = rng.int(params.n);
    const costs = costTable(rounds, params.n, (round, expert) => errs(round, expert, star));
    return adviceRounds(costs, () => rng.bit());
  }
  return { name, sample: rounds <= 60, trials: 8, params, input };
}

/** The outcomes are fixed too: random ones would hide a leaning towards 0 or 1. */
function fixed(name: string, epsilon: number, costs: number[][]): Sequence {
  const rounds = adviceRounds(costs, (round) => round % 2);
  const params = { n: costs[0].length, epsilon, odds: wrongShares(costs, epsilon) };
  return { name, sample: params.n <= 3, params, input: () => rounds };
}

export default defineProblem({
  title: 'Randomized weighted majority',
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints,
  cases: [
    experts('one-expert', { n: 1, epsilon: 0.5 }, 9, (round) => round % 3 === 0),
    fixed(
      'first-expert-leads',
      0.2,
      costTable(7, 3, (round, expert) => (round < 4 ? expert > 0 : expert === round - 4)),
    ),
    fixed(
      'last-expert-leads',
      0.5,
      costTable(5, 8, (_, expert) => expert < 7),
    ),
    experts(
      'one-good-expert',
      { n: 10, epsilon: 0.25, judgesMean: true },
      40,
      (_, expert, star) => expert !== star,
    ),
    experts(
      'comeback',
      { n: 3, epsilon: 0.4, judgesMean: true },
      80,
      (round, expert, star) => (expert === star) === round < 15,
    ),
    {
      name: 'against-your-predictions',
      params: { n: 2, epsilon: 0.1, judgesMean: true },
      probe({ solution, rng }) {
        const forecaster = solution.createForecaster(2, 0.1, rng);
        const rounds = repeat(120, () => {
          const outcome = 1 - forecaster.predict([0, 1]);
          forecaster.update([0, 1], outcome);
          return { advice: [0, 1], outcome };
        });
        return () => rounds;
      },
    },
    experts('many-experts', { n: 50, epsilon: 0.05 }, 100, (round) => round % 2 === 0),
    // The least positive number is 2⁻¹⁰⁷⁴. Only in the last 6 rounds are the others weightless.
    experts(
      'long-run',
      { n: 5, epsilon: 0.5 },
      1175,
      (round, expert, star) => round < 1100 || expert !== star,
    ),
  ],

  trial(rounds, { solution, rng }, { n, epsilon }) {
    const errors = playForecaster(solution.createForecaster(n, epsilon, rng), rounds);
    const costs = adviceCosts(rounds);
    const wrong = wrongShares(costs, epsilon);
    return {
      errors,
      bound: Math.log(n) / epsilon + (1 + epsilon) * bestTotals(costs)[rounds.length - 1],
      weightless: errors.findIndex((error, round) =>
        error ? wrong[round] < 1e-20 : !costs[round].includes(0),
      ),
    };
  },

  checks: {
    'never-weightless': {
      claim:
        'No prediction is one that no expert makes, and no mistake is made when less than 10⁻²⁰ of the weight is wrong.',
      always: ({ weightless }) =>
        weightless < 0 ||
        `In round ${weightless + 1} your prediction has less than 10⁻²⁰ of the weight behind it.`,
      hint: 'Print your weights in that round. What has become of them after a thousand mistakes?',
    },
    'mean-mistakes': {
      claim:
        'On every sequence, the number of mistakes divided by ln(n)/ε + (1 + ε)m is at most 1 on average, where the best expert makes m.',
      on: ({ judgesMean }) => judgesMean === true,
      mean: ({ errors, bound }) => sum(errors) / bound,
      atMost: 1,
      range: [0, 2],
      tolerance: 0.2,
      weight: 2,
      hint: 'Do bad experts lose their influence? Could someone who has watched one run of your code foresee the next?',
    },
    'round-odds': {
      claim:
        'In each round, the chance of a mistake is the share of the weight that is wrong, where an expert with m mistakes has the weight (1 − ε)ᵐ.',
      on: ({ odds }) => odds !== undefined,
      each: ({ odds = [] }) => odds.map((_, round) => `round ${round + 1}`),
      rate: ({ errors }, _params, round) => errors[round] === 1,
      equals: ({ odds = [] }, round) => odds[round],
      tolerance: 0.08,
      weight: 2,
      hint: 'Can the first and the last expert be drawn, each in proportion to weight? Is every wrong expert penalized in every round, and by the stated factor?',
    },
  },
});
