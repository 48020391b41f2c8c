import { expect, test } from '@jest/globals';
import { compileFormula } from '../../grader/questions/formula.ts';

const evaluate = (text) => compileFormula(text, ['n']).formula(new Map([['n', 3]]));

test.each([
  ['1 + 2 * n^2', 19],
  ['2^n^2', 512],
  ['2^-n', 0.125],
  ['binomial(52, 5)', 2598960],
  ['binomial(n, 4)', 0],
  ['factorial(5) + mod(-1, n)', 122],
  ['floor(0.29 * 100)', 29],
  ['ceil(ln(125) / ln(5))', 3],
  ['max(1, n, 2) - min(sqrt(4), log2(8))', 1],
  ['factorial(1e15) + binomial(1e15, 5e14)', Infinity],
  ['harmonic(0.5)', NaN],
])('%s is %d', (text, value) => expect(evaluate(text)).toBe(value));

test('harmonic numbers agree where the series takes over from the sum', () => {
  expect(evaluate('harmonic(101) - harmonic(100)')).toBeCloseTo(1 / 101, 13);
});

test.each([
  'Math.PI',
  'constructor(1)',
  'toString',
  'n = 1',
  '"1"',
  '2n',
  '1, 2',
  'n // 2',
  'n--',
  'typeof n',
  'sqrt(1)(2)',
  'sqrt(1, 2)',
  'max(...n)',
  '-n^2',
  'log(2)',
  '1+'.repeat(200) + '1',
])('refuses %s', (text) => expect(compileFormula(text, ['n']).defects).not.toEqual([]));
