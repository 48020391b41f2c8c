import { expect, test } from '@jest/globals';
import { parseQuestion } from '../../grader/questions/index.ts';
import { examples, numeric, parse, single, written } from './examples.ts';

const listDefects = (text) =>
  parseQuestion('q', text).defects.map(({ line, message }) => `${line} ${message}`);

test('the manual has a valid example of each kind', () => {
  expect(examples.map((text) => parse(text).kind)).toEqual([
    'single-choice',
    'multiple-choice',
    'numeric',
    'written',
  ]);
});

test('the version follows the content, not the way the file was saved', () => {
  for (const text of examples) {
    expect(parse(`\uFEFF\n${text}\n`.replaceAll('\n', '\r\n'))).toEqual(parse(text));
  }
  expect(parse(numeric.replace('0.005', '0.01')).version).not.toBe(parse(numeric).version);
});

test('choices stay as written, ranges stay round, and headings in code stay in the prompt', () => {
  expect(parse(single.replace("'$1/3$'", '1.50')).choices[0].text).toBe('1.50');
  const ranged = numeric
    .replace('from: 5, to: 12', 'from: -0.3, to: 0.1, step: 0.1')
    .replace('harmonic', 'abs');
  expect(parse(ranged).parameters[0].values).toEqual([-0.3, -0.2, -0.1, 0, 0.1]);
  expect(parse(single.replace('heads?', 'heads?\n```\n## Explanation\n```')).prompt).toContain(
    '##',
  );
});

test('all defects come at once, with their lines', () => {
  const text = numeric
    .replace('title', 'titel')
    .replace('harmonic(n)', '1 / (n - 7)')
    .replace('0.005', '5')
    .replace('{{n}}', '{{n}} {{key}}');
  expect(listDefects(text)).toEqual([
    expect.stringMatching(/^1 title: .*missing/),
    expect.stringMatching(/^2 titel: .*Did you mean "title"/),
    '6 key: The formula is not a finite number for n = 7.',
    expect.stringMatching(/^7 tolerance.relative: /),
    expect.stringMatching(/^10 .*would show the answer/),
  ]);
});

test.each([
  [/^1 Start the file/, 'Just text'],
  [/^1 .*64 KiB/, single + 'x'.repeat(70_000)],
  [/^1 .*16 KiB/, single.replace('Two', 'x'.repeat(17_000))],
  [/^1 .*must list fields/, single.replace(/title.*?---/s, '---')],
  [/^3 Invalid YAML/, single.replace('kind', 'title')],
  [/^3 .*aliases/, single.replace('Two coins', '&a x\nsource: *a')],
  [/^2 .*(deeply|Invalid YAML)/, single.replace('Two coins', '['.repeat(5000) + ']'.repeat(5000))],
  [/^3 kind: Write one of/, single.replace('single-choice', 'essay')],
  [/^4 .*No choice is right/, single.replace('true', 'false')],
  [/^4 .*2 choices are right/, single.replace("2$'", '$&\n    correct: true')],
  [/^8 .*repeats/, single.replace('1/2', '1/3')],
  [/^5 .*single quotes/, single.replace("'$1/3$'", '"\\frac13"')],
  [/^11 .*control character/, single.replace('heads', '\0')],
  [/^13 The only sections/, single.replace('## Explanation', '## Solution')],
  [/^4 .*over 2000 ways/, numeric.replace('12', '1e15')],
  [/^5 .*no value/, numeric.replace('12', '12, step: 0')],
  [/^5 .*never see/, numeric.replace('{{n}}', 'the')],
  [/^10 After \^/, numeric.replace('{{n}}', '$2^{{n}}$')],
  [/^7 tolerance: Write either/, numeric.replace('0.005', '0.005, absolute: 1')],
  [/^6 rubric.points/, written.replace('points: 2', 'points: 0')],
  [/^3 .*Model answer/, written.replace('## Model answer', '')],
])('reports %s', (defect, text) => {
  expect(listDefects(text)).toContainEqual(expect.stringMatching(defect));
});
