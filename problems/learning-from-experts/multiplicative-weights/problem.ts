import {
  bestTotals,
  costTable,
  defineProblem,
  findDistributionDefect,
  playOnline,
  range,
  shape,
  shuffled,
  weightedSum,
  weightShares,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Params = { n: number; epsilon: number; rounds: number };
type Cost = (round: number, expert: number, rng: Rng) => number;

/** Room for a distribution that adds up to 1 only nearly. */
const SLACK_PER_ROUND = 1e-6;

function experts(
  name: string,
  params: Params,
  trials: number,
  cost: Cost,
): Case<number[][], Params> {
  function input(rng: Rng): number[][] {
    const roles = shuffled(rng, range(params.n));
    return costTable(params.rounds, params.n, (round, at) => cost(round, roles[at], rng));
  }
  return { name, sample: params.rounds <= 60, trials, params, input };
}

const anyCost: Cost = (_round, _expert, rng) => (rng.int(201) - 100) / 100;
const nearlyOne: Cost = (round, expert) => ((round + expert) % 4 === 0 ? 0.7 : 1);

export default defineProblem({
  title: 'Multiplicative weights',
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints: {
    createLearner: shape.methods({
      distribution: shape.array(shape.number),
      update: shape.nothing,
    }),
  },
  cases: [
    experts('one-expert', { n: 1, epsilon: 0.5, rounds: 5 }, 5, anyCost),
    experts('random-3', { n: 3, epsilon: 0.3, rounds: 8 }, 30, anyCost),
    experts('one-free-expert', { n: 5, epsilon: 0.25, rounds: 60 }, 10, (_, expert) =>
      Math.sign(expert),
    ),
    experts(
      'one-gaining-expert',
      { n: 5, epsilon: 0.2, rounds: 60 },
      10,
      (_, expert) => Math.sign(expert) - 1,
    ),
    // Whoever leads is about to lose.
    experts(
      'seesaw',
      { n: 2, epsilon: 0.1, rounds: 200 },
      5,
      (round, expert) => ((round + expert) % 2) * (round === 0 ? 0.5 : 1),
    ),
    experts('steady-or-swinging', { n: 2, epsilon: 0.5, rounds: 200 }, 5, (round, expert) =>
      expert === 0 ? 0 : 2 * (round % 2) - 1,
    ),
    experts('comeback', { n: 2, epsilon: 0.5, rounds: 300 }, 5, (round, expert) =>
      Number((expert === 0) === round < 80),
    ),
    experts('random-200', { n: 200, epsilon: 0.01, rounds: 500 }, 2, anyCost),
    // Unscaled weights pass 2⁻¹⁰⁷⁴ in the first and 2¹⁰²⁴ in the second.
    experts('long-losses', { n: 4, epsilon: 0.5, rounds: 2500 }, 1, nearlyOne),
    experts('long-gains', { n: 4, epsilon: 0.5, rounds: 2500 }, 1, (...at) => -nearlyOne(...at)),
  ],

  trial(costs, { solution }, { n, epsilon }) {
    const learner = solution.createLearner(n, epsilon);
    const played = playOnline(costs, {
      decide: () => learner.distribution(),
      reveal: (cost) => learner.update(cost),
    });
    return { costs, played };
  },

  checks: {
    distribution: {
      claim: 'Every distribution is n numbers that are not negative and add up to 1.',
      always({ played }, { n }) {
        const defects = played.map((p) => findDistributionDefect(p, n));
        const round = defects.findIndex((defect) => defect !== null);
        return round < 0 || `The distribution of round ${round + 1} ${defects[round]}.`;
      },
      required: true,
      weight: 0,
      hint: 'Weights become probabilities only when they are divided by their current total.',
    },
    'regret-bound': {
      claim:
        'After every round, and for every expert i, the total paid is at most Σcᵢ + ε·Σ|cᵢ| + ln(n)/ε.',
      always({ costs, played }, { n, epsilon }) {
        const best = bestTotals(costs.map((cost) => cost.map((c) => c + epsilon * Math.abs(c))));
        let paid = 0;
        for (const [round, p] of played.entries()) {
          paid += weightedSum(p, costs[round]);
          const bound = best[round] + Math.log(n) / epsilon;
          if (paid > bound + SLACK_PER_ROUND * (round + 1))
            return `After round ${round + 1} you have paid ${paid.toFixed(3)}, and the bound is ${bound.toFixed(3)}.`;
        }
        return true;
      },
      hint: 'Which way does a cost move a weight, and which way a gain? What is left of a weight after a gain of 1 and then a cost of 1?',
    },
    'update-rule': {
      claim:
        'Every probability is within 10⁻⁴ of the share of the weight that the factors 1 − εcᵢ give.',
      always({ costs, played }, { epsilon }) {
        for (const [round, shares] of weightShares(costs, epsilon).entries()) {
          const i = shares.findIndex((share, at) => Math.abs(share - played[round][at]) > 1e-4);
          if (i >= 0)
            return `In round ${round + 1} you put ${played[round][i].toFixed(5)} on expert ${i}, whose share is ${shares[i].toFixed(5)}.`;
        }
        return true;
      },
      hint: 'Work the rounds up to that one by hand. Every weight changes in every round, by an amount that depends on its cost.',
    },
  },
});
