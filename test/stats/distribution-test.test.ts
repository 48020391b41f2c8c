import fc from 'fast-check';
import { planDistributionTest } from '../../grader/stats/distribution-test.ts';
import { startJudge } from '../../grader/stats/index.ts';
import { compareSamples } from '../../grader/stats/kolmogorov.ts';
import { DISTRIBUTIONS, judgeOnce, LOOSE, matches, REAL, simulate } from './simulation.ts';

test.each(Object.entries(DISTRIBUTIONS))('errors stay within budget: %s', (_name, shape) => {
  const run = (gap) => simulate(200, matches(0.2), LOOSE, shape(gap), shape(0));
  expect(run(0).failed).toBeLessThanOrEqual(LOOSE.alpha);
  expect(run(0.2).passed).toBeLessThanOrEqual(LOOSE.beta);
});

test.each([0.02, 0.1, 0.5, 1])('the looks at tolerance %d add up to the budget', (tolerance) => {
  const { looks, referenceTrials, trialCap } = planDistributionTest(tolerance, REAL);
  let [alpha, beta, previous] = [0, 0, 0];
  for (const { trials, failAbove, passUpTo } of looks) {
    const precision = (2 * trials * referenceTrials) / (trials + referenceTrials);
    const excess = precision * failAbove ** 2 - Math.log(4);
    alpha += (1 + excess) * Math.exp(-excess);
    beta += Math.exp(-precision * Math.max(0, tolerance - passUpTo) ** 2);
    expect(trials).toBeGreaterThan(previous);
    previous = trials;
  }
  expect(previous).toBe(trialCap);
  expect(looks.at(-1).passUpTo).toBe(looks.at(-1).failAbove);
  expect(alpha / REAL.alpha).toBeCloseTo(1, 6);
  expect(beta / REAL.beta).toBeLessThanOrEqual(1 + 1e-9);
});

test('a good match passes early, and a gross mismatch fails earlier', () => {
  const { continuous } = DISTRIBUTIONS;
  const good = judgeOnce(matches(0.1), REAL, continuous(0));
  const gross = judgeOnce(matches(0.1), REAL, continuous(0.7), continuous(0));
  expect([good.decision, gross.decision]).toEqual(['PASSED', 'FAILED']);
  expect(good.trials).toBeLessThan(good.judge.trialCap / 4);
  expect(gross.trials).toBeLessThan(100);
});

test('the distance agrees with its definition on samples full of ties', () => {
  const sample = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 1 });
  const shareUpTo = (values, x) => values.filter((value) => value <= x).length / values.length;
  const property = fc.property(sample, sample, (a, b) => {
    const gaps = [...a, ...b].map((x) => Math.abs(shareUpTo(a, x) - shareUpTo(b, x)));
    const { distance } = compareSamples(new Float64Array(a).sort(), new Float64Array(b).sort());
    expect(distance).toBe(Math.max(...gaps));
  });
  fc.assert(property, { seed: 1 });
});

test('an unfinished reference sample is refused', () => {
  expect(() => startJudge(matches(0.1), REAL, [0, 1])).toThrow('too small');
});
