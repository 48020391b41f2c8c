import {
  adviceRounds,
  bestTotals,
  costTable,
  defineProblem,
  forecasterShape,
  playForecaster,
  range,
  shuffled,
  wrongShares,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Params = { n: number; epsilon: number; rounds: number };
type Errs = (round: number, expert: number, rng: Rng) => boolean;

const TIE = 1e-6;

/** The input is the table of who is wrong when. */
function experts(
  name: string,
  params: Params,
  trials: number,
  errs: Errs,
): Case<number[][], Params> {
  function input(rng: Rng): number[][] {
    const roles = shuffled(rng, range(params.n));
    return costTable(params.rounds, params.n, (round, at) => errs(round, roles[at], rng));
  }
  return { name, sample: params.rounds <= 60, trials, params, input };
}

const guessing: Errs = (_round, _expert, rng) => rng.bit() === 1;

export default defineProblem({
  title: 'Weighted majority',
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints: { createForecaster: forecasterShape },
  cases: [
    experts('one-expert', { n: 1, epsilon: 0.5, rounds: 8 }, 10, guessing),
    experts('guessing-3', { n: 3, epsilon: 0.3, rounds: 12 }, 50, guessing),
    experts('one-good-expert', { n: 5, epsilon: 0.25, rounds: 60 }, 20, (_, expert) => expert > 0),
    experts(
      'early-slip',
      { n: 4, epsilon: 0.25, rounds: 100 },
      20,
      (round, expert) => (expert === 0) === (round === 0),
    ),
    // The first leader errs in every round, though each expert does in only one of 8.
    {
      name: 'taking-turns',
      trials: 3,
      params: { n: 8, epsilon: 0.2, rounds: 200 },
      input: () => costTable(200, 8, (round, expert) => expert === round % 8),
    },
    // The first expert's weight falls to 2⁻³⁰⁰, about 10⁻⁹⁰, and then catches up.
    experts(
      'comeback',
      { n: 2, epsilon: 0.5, rounds: 700 },
      5,
      (round, expert) => (expert === 0) === round < 300,
    ),
    experts('guessing-9', { n: 9, epsilon: 0.1, rounds: 300 }, 20, guessing),
    experts(
      'small-epsilon',
      { n: 200, epsilon: 0.01, rounds: 1500 },
      1,
      (_, expert, rng) => expert > 0 && rng.int(4) > 0,
    ),
    // Everyone makes 1800 mistakes, and the least positive number is 2⁻¹⁰⁷⁴.
    experts(
      'long-run',
      { n: 5, epsilon: 0.5, rounds: 3000 },
      2,
      (round, expert) => (Math.floor(round / 4) + expert) % 5 < 3,
    ),
  ],

  trial(costs, { solution, secret }, { n, epsilon }) {
    const rounds = adviceRounds(costs, () => secret.bit());
    const errors = playForecaster(solution.createForecaster(n, epsilon), rounds);
    return { errors, best: bestTotals(costs), wrong: wrongShares(costs, epsilon) };
  },

  checks: {
    'mistake-bound': {
      claim:
        'After every round, there are at most 2 ln(n)/ε + 2(1 + ε)m mistakes, where the best expert so far has made m.',
      always({ errors, best }, { n, epsilon }) {
        let mistakes = 0;
        for (const [round, error] of errors.entries()) {
          mistakes += error;
          const bound = (2 * Math.log(n)) / epsilon + 2 * (1 + epsilon) * best[round];
          if (mistakes > bound)
            return `After round ${round + 1} you have made ${mistakes} mistakes and the best expert ${best[round]}, so the bound is ${bound.toFixed(1)}.`;
        }
        return true;
      },
      hint: 'Can one good expert come to outvote many bad ones, even after a bad start? Do the others still count until then?',
    },
    'weighted-vote': {
      claim:
        'Ties aside, every prediction is that of the weighted majority, where an expert with m mistakes has the weight (1 − ε)ᵐ.',
      always({ errors, wrong }) {
        const shares = errors.map((error, round) => (error ? wrong[round] : 1 - wrong[round]));
        const round = shares.findIndex((share) => share < 0.5 - TIE);
        return (
          round < 0 ||
          `In round ${round + 1} you side with ${(100 * shares[round]).toFixed(4)}% of the weight.`
        );
      },
      hint: 'Print your weights in that round. If it is an early one, look at who is penalized, when and by how much. If it is a late one, look at their size.',
    },
  },
});
