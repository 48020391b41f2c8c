import { expect, test } from '@jest/globals';
import { Refusal } from '../../grader/faults.ts';
import { readNumber } from '../../grader/questions/number.ts';

test.each([
  [1 / 3, ['1/3', ' 1 / 3 ', '⅓', '$1/3$']],
  [0.33, ['0.33', '.33', '0,33', '3.3e-1', '3,3E−1', '3.3 × 10^-1', '3.3·10⁻¹', '33 %', '≈ 0.33']],
  [0.333, ['0,333', '\u00a00. 333\u200b', '０．３３３']],
  [-0.5, ['−0.5', '– 1/2', '-½']],
  [1.234, ['1.234', '1,2340']],
  [1234.5, ['1,234.5', '1.234,5', '1\u202f234,5', "1'234.5", '+1234,500']],
  [1234567, ['1,234,567', '1.234.567', '1 234 567']],
])('reads %d', (value, forms) => {
  expect(forms.map(readNumber)).toEqual(forms.map(() => value));
});

test.each([
  '',
  '.',
  'NaN',
  '1e999',
  '1/0',
  '0x10',
  '1 2',
  '1, 2',
  '1 1/2',
  '1½',
  '10²',
  '10₂',
  '2^10',
  '1.2.3',
  '1,23,4',
  '--1',
  '3 steps',
  '9'.repeat(101),
])('refuses "%s"', (text) => expect(() => readNumber(text)).toThrow(Refusal));

test('an ambiguous comma is refused with both readings', () => {
  expect(() => readNumber('1,234')).toThrow('Write 1234 or 1.234.');
});
