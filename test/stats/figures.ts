// Prints the figures in docs/statistics.md: node_modules/.bin/node test/stats/figures.ts
import { computeRateOutcome } from '../../grader/stats/exact-rate.ts';
import { findBestFixedSize } from '../../grader/stats/fixed-size.ts';
import {
  coin,
  constant,
  DISTRIBUTIONS,
  judgeOnce,
  matches,
  mean,
  rate,
  REAL,
  SAME,
  simulate,
  uniform,
} from './simulation.ts';

const { continuous } = DISTRIBUTIONS;

console.table(
  [
    [0.5, 0.4],
    [2 / 3, 0.55],
    [0.9, 0.8],
  ].map(([bound, wrong]) => {
    const claim = rate('AT_LEAST', bound, bound - wrong);
    const correct = computeRateOutcome(claim, REAL, bound);
    return {
      claim: `${bound.toFixed(2)} against ${wrong}`,
      alpha: correct.failChance.toExponential(1),
      beta: computeRateOutcome(claim, REAL, wrong).passChance.toExponential(1),
      trials: Math.round(correct.expectedTrials),
      cap: judgeOnce(claim, REAL, coin(bound)).judge.trialCap,
      fixedSize: findBestFixedSize(claim, REAL),
    };
  }),
);

console.table(
  [
    ['mean ≤ 0.5, coin', mean('AT_MOST', 0.5, 0.1), coin(0.5)],
    ['mean ≤ 0.5, uniform on [0.3, 0.7]', mean('AT_MOST', 0.5, 0.1), uniform(0.5)],
    ['mean ≤ 0.5, always 0.1', mean('AT_MOST', 0.5, 0.1), constant(0.1)],
    ['mean ≤ reference, coin', mean('AT_MOST', SAME, 0.1), coin(0.5)],
    ['mean ≤ reference, uniform on [0.3, 0.7]', mean('AT_MOST', SAME, 0.1), uniform(0.5)],
    ['matches within 0.1', matches(0.1), continuous(0)],
    ['matches within 0.05', matches(0.05), continuous(0)],
    ['matches within 0.1, but 0.5 away', matches(0.1), continuous(0.5), continuous(0)],
  ].map(([name, claim, solution, reference]) => {
    const { trials, referenceTrials } = simulate(200, claim, REAL, solution, reference);
    const cap = judgeOnce(claim, REAL, solution, reference).judge.trialCap;
    return { name, trials: Math.round(trials), cap, reference: Math.round(referenceTrials) };
  }),
);

console.table(
  [
    ['rate ≥ 0.5', rate('AT_LEAST', 0.5, 0.1), coin(0.5), coin(0.45)],
    ['rate = 0.5', rate('EQUALS', 0.5, 0.1), coin(0.5), coin(0.45)],
    ['mean ≤ 0.5', mean('AT_MOST', 0.5, 0.1), uniform(0.5), uniform(0.55)],
    ['rate = reference', rate('EQUALS', SAME, 0.2), coin(0.5), coin(0.6)],
    ['matches', matches(0.2), continuous(0), continuous(0.1)],
  ].map(([name, claim, onBound, midGap]) => ({
    name,
    borderlineOnBound: simulate(4000, claim, REAL, onBound).measureBorderline(),
    borderlineInMidGap: simulate(500, claim, REAL, midGap, onBound).measureBorderline(),
  })),
);
