import { countWorstCaseTrials } from '../../grader/stats/bound-plan.ts';
import { startJudge } from '../../grader/stats/index.ts';
import { RelativeBoundSample } from '../../grader/stats/relative-bound.ts';
import {
  coin,
  constant,
  judgeOnce,
  longTail,
  LOOSE,
  mean,
  rareHigh,
  rate,
  REAL,
  SAME,
  seedRandom,
  SHAPES,
  simulate,
  uniform,
} from './simulation.ts';

// At a reference mean of 0.4 this bound is 0.5.
const BOUND = { times: 1.5, plus: -0.1 };

describe.each([
  ['a rate', rate, coin],
  ['a long-tailed mean', mean, longTail],
  ['a mean with outliers', mean, rareHigh],
])('%s', (_name, makeClaim, shape) => {
  test.each([
    ['AT_MOST', [0.8]],
    ['AT_LEAST', [0.2]],
    ['EQUALS', [0.2, 0.8]],
  ])('%s errs within its budget on each boundary', (relation, wrongMeans) => {
    const run = (truth) =>
      simulate(100, makeClaim(relation, BOUND, 0.3), LOOSE, shape(truth), shape(0.4));
    expect(run(0.5).failed).toBeLessThanOrEqual(LOOSE.alpha);
    for (const wrong of wrongMeans) expect(run(wrong).passed).toBeLessThanOrEqual(LOOSE.beta);
  });
});

test.each(Object.entries(SHAPES))('the span is narrow and holds the bound: %s', (_name, shape) => {
  const [random, source, runs] = [seedRandom(2), shape(0.4), 150];
  let [tooHigh, tooLow, widest] = [0, 0, 0];
  for (let run = 0; run < runs; run++) {
    const sample = new RelativeBoundSample(mean('AT_MOST', BOUND, 0.25), BOUND, LOOSE);
    while (!sample.observe(source(random)));
    const { low, high } = sample.locateBound();
    tooLow += Number(high < 0.5);
    tooHigh += Number(low > 0.5);
    widest = Math.max(widest, high - low);
  }
  expect(tooLow / runs).toBeLessThanOrEqual(LOOSE.alpha);
  expect(tooHigh / runs).toBeLessThanOrEqual(LOOSE.beta);
  expect(widest).toBeLessThanOrEqual(0.125 + 1e-12);
});

test('a steady reference is sampled less, and a noisy one stays within the worst case', () => {
  const claim = mean('EQUALS', SAME, 0.1);
  const [noisy, steady] = [coin, uniform].map((shape) => judgeOnce(claim, REAL, shape(0.5)));
  const worstCase = countWorstCaseTrials(claim, REAL);
  expect([noisy.decision, steady.decision]).toEqual(['PASSED', 'PASSED']);
  expect(steady.referenceTrials).toBeLessThan(noisy.referenceTrials / 5);
  expect(noisy.referenceTrials).toBeLessThanOrEqual(worstCase);
  expect(noisy.judge.trialCap).toBeLessThanOrEqual(worstCase);
});

test.each([
  ['AT_MOST', 'PASSED'],
  ['AT_LEAST', 'FAILED'],
  ['EQUALS', 'FAILED'],
])('%s a bound above the range is %s at once', (relation, decision) => {
  const run = judgeOnce(mean(relation, { times: 2, plus: 0 }, 0.1), REAL, constant(0.75));
  expect(run).toMatchObject({ decision, trials: 1 });
  expect(run.judge.findings().bound).toBe(1.5);
});

test.each([0, 1])('a reference whose rate is %d equals itself and nothing far off', (truth) => {
  const claim = rate('EQUALS', SAME, 0.1);
  expect(judgeOnce(claim, REAL, coin(truth)).decision).toBe('PASSED');
  expect(judgeOnce(claim, REAL, coin(Math.abs(truth - 0.1)), coin(truth)).decision).toBe('FAILED');
});

test('an unfinished reference sample is refused', () => {
  expect(() => startJudge(rate('EQUALS', SAME, 0.1), REAL, [0, 1])).toThrow('too small');
});
