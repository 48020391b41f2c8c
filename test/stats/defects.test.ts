import { MAX_TRIALS } from '../../grader/stats/defects.ts';
import { findClaimDefect } from '../../grader/stats/index.ts';
import { coin, judgeOnce, matches, mean, rate, REAL, SAME } from './simulation.ts';

test.each([
  [rate('AT_MOST', 1.5, 0.1), 'The bound 1.5 lies outside [0, 1]'],
  [rate('AT_LEAST', -0.1, 0.1), 'lies outside'],
  [rate('AT_LEAST', { times: 1, plus: 2 }, 0.1), 'The bound 1 × reference + 2 lies outside'],
  [mean('AT_MOST', 20, 1, [0, 10]), 'lies outside [0, 10]'],
  [mean('AT_MOST', 5, 1, [5, 5]), 'is empty'],
  [mean('AT_MOST', 5, 1, [10, 0]), 'is empty'],
  [mean('AT_MOST', 5, 1, [-1e308, 1e308]), 'too wide'],
  [rate('AT_MOST', 0.95, 0.1), 'cannot fail'],
  [rate('AT_MOST', 1, 1e-15), 'cannot fail'],
  [rate('AT_LEAST', 0.05, 0.1), 'cannot fail'],
  [rate('EQUALS', 0.5, 0.6), 'cannot fail'],
  [rate('AT_MOST', { times: 1, plus: 0.95 }, 0.1), 'cannot fail'],
  [matches(1.5), 'cannot fail'],
  [rate('AT_LEAST', 2 ** -20, 2 ** -21), 'no tolerance would do'],
])('%j is refused', (claim, reason) => {
  expect(findClaimDefect(claim, REAL)).toContain(reason);
});

test.each([
  rate('EQUALS', 0.05, 0.1),
  rate('AT_LEAST', SAME, 0.1),
  mean('AT_MOST', 9, 1, [0, 10]),
  matches(0.05),
])('%j is accepted', (claim) => {
  expect(findClaimDefect(claim, REAL)).toBeNull();
});

test.each([
  rate('AT_LEAST', 0.5, 1e-300),
  rate('AT_MOST', 0, 1e-9),
  rate('AT_MOST', 2 ** -20, 2 ** -20),
  mean('EQUALS', 5000, 1, [0, 1e5]),
  mean('AT_MOST', { times: 3, plus: 0 }, 0.01),
  matches(0.001),
])('%j is told the smallest tolerance that fits', (claim) => {
  const tolerance = Number(/would do is (.+)\.$/.exec(findClaimDefect(claim, REAL))[1]);
  expect(findClaimDefect({ ...claim, tolerance }, REAL)).toBeNull();
  expect(findClaimDefect({ ...claim, tolerance: tolerance * 0.9 }, REAL)).toContain('1,000,000');
  const run = judgeOnce({ ...claim, tolerance }, REAL, coin(1), coin(0));
  expect(Math.max(run.judge.trialCap, run.referenceTrials)).toBeLessThanOrEqual(MAX_TRIALS);
});
