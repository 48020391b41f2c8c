import { computeRateOutcome } from '../../grader/stats/exact-rate.ts';
import { findBestFixedSize } from '../../grader/stats/fixed-size.ts';
import { boundViolationRate, findClaimDefect, shareErrorRates } from '../../grader/stats/index.ts';
import { coin, judgeOnce, LOOSE, rate, REAL, simulate } from './simulation.ts';

test.each([
  ['AT_LEAST', 0.5, 0.1, [0.4]],
  ['AT_LEAST', 0.99, 0.04, [0.95]],
  ['AT_LEAST', 1, 0.01, [0.99]],
  ['AT_LEAST', 0.1, 0.1, [0]],
  ['AT_LEAST', 1 / 45, 1 / 60, [1 / 180]],
  ['AT_MOST', 0, 0.001, [0.001]],
  ['AT_MOST', 0, 1, [1]],
  ['AT_MOST', 2 ** -20, 0.01, [2 ** -20 + 0.01]],
  ['AT_MOST', 0.25, 0.15, [0.4]],
  ['AT_MOST', 0.7, 0.1 + 0.2, [1]],
  ['EQUALS', 0.5, 0.15, [0.35, 0.65]],
  ['EQUALS', 0.2, 0.2, [0, 0.4]],
  ['EQUALS', 0.05, 0.1, [0.15]],
  ['EQUALS', 1, 0.1, [0.9]],
])('%s %d ± %d keeps the promise exactly', (relation, bound, tolerance, wrongRates) => {
  const claim = rate(relation, bound, tolerance);
  const errors = shareErrorRates(40);
  expect(findClaimDefect(claim, errors)).toBeNull();
  const correct = computeRateOutcome(claim, errors, bound);
  expect(correct.failChance).toBeLessThanOrEqual(1e-9 / 40);
  expect(correct.passChance).toBeCloseTo(1, 9);
  for (const wrong of wrongRates) {
    const outcome = computeRateOutcome(claim, errors, wrong);
    expect(outcome.passChance).toBeLessThanOrEqual(1e-6);
    expect(outcome.failChance).toBeCloseTo(1, 5);
  }
});

test('a better rate never passes less often', () => {
  const claim = rate('AT_LEAST', 0.6, 0.2);
  const chances = [0.1, 0.3, 0.4, 0.5, 0.55].map(
    (truth) => computeRateOutcome(claim, REAL, truth).passChance,
  );
  expect(chances).toEqual(chances.toSorted((a, b) => a - b));
});

test.each([
  [0.5, 0.4, 716, 3046],
  [2 / 3, 0.55, 517, 2141],
  [0.9, 0.8, 397, 1505],
])('%d against %d takes %d trials, and %d at a fixed size', (bound, wrong, trials, fixed) => {
  const claim = rate('AT_LEAST', bound, bound - wrong);
  expect(Math.round(computeRateOutcome(claim, REAL, bound).expectedTrials)).toBe(trials);
  expect(findBestFixedSize(claim, REAL)).toBe(fixed);
});

test('the best fixed size at a bound of 0 is the first n with (1 − p)ⁿ ≤ β', () => {
  const expected = Math.ceil(Math.log(REAL.beta) / Math.log(0.9));
  expect(findBestFixedSize(rate('AT_MOST', 0, 0.1), REAL)).toBe(expected);
});

test.each(['AT_LEAST', 'EQUALS'])('the exact programme predicts the judge for %s', (relation) => {
  const claim = rate(relation, 0.5, 0.2);
  const exact = computeRateOutcome(claim, LOOSE, 0.4);
  const simulated = simulate(2000, claim, LOOSE, coin(0.4));
  expect(Math.abs(simulated.passed - exact.passChance)).toBeLessThan(0.04);
  expect(Math.abs(simulated.trials / exact.expectedTrials - 1)).toBeLessThan(0.06);
});

test('one event refutes a bound of 0', () => {
  const run = judgeOnce(rate('AT_MOST', 0, 0.01), REAL, coin(1));
  expect(run).toMatchObject({ decision: 'FAILED', trials: 1 });
});

test('a violation at the reported rate slips through with probability β', () => {
  expect((1 - boundViolationRate(300, REAL)) ** 300 / REAL.beta).toBeCloseTo(1, 9);
  expect(boundViolationRate(0, REAL)).toBe(1);
});
