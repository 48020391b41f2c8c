import { expect, test } from '@jest/globals';
import { Refusal } from '../../grader/faults.ts';
import {
  answerSchema,
  gradeAnswer,
  gradeByRubric,
  poseQuestion,
  readAnswer,
  revealKey,
} from '../../grader/questions/index.ts';
import { examples, multiple, numeric, parse, single, written } from './examples.ts';

const seeds = Array.from({ length: 60 }, (_, i) => `student ${i}`);

function grade(question, typed, seed = 'seed') {
  return gradeAnswer(
    question,
    seed,
    answerSchema.parse(readAnswer(poseQuestion(question, seed), typed)),
  );
}

test('a view is the same whatever the key, rubric and explanation are', () => {
  for (const text of examples) {
    const other = text
      .replace('    correct: true\n', '')
      .replace(/(\$1\/3\$'|E\[Y\]\$'(?=\n.*Pr))/, '$1\n    correct: true')
      .replace('key: n', 'key: 2 * n')
      .replace('Takes', 'Uses')
      .replace('Always', 'Surely');
    expect(revealKey(parse(other), 's')).not.toEqual(revealKey(parse(text), 's'));
    expect(poseQuestion(parse(`${other}More.`), 's')).toEqual(poseQuestion(parse(text), 's'));
  }
});

test('the right choice moves among students, and is graded where each saw it', () => {
  const question = parse(single);
  const labels = seeds.map((seed) => {
    const { choices } = poseQuestion(question, seed);
    for (const { label, text } of choices) {
      expect(grade(question, label.toLowerCase(), seed)).toBe(Number(text === '$1/4$'));
    }
    return choices.find(({ text }) => text === '$1/4$').label;
  });
  expect(new Set(labels).size).toBe(3);
});

test('multiple choice gives partial credit, and none for picking everything', () => {
  const question = parse(multiple.replace('choices:', 'shuffle: false\nchoices:'));
  const answers = ['A, C', 'ca', 'a and c', 'A, A', 'B', 'A B C'];
  expect(answers.map((typed) => grade(question, typed))).toEqual([1, 1, 1, 0.5, 0, 0]);
});

test("a number is graded against the values in its student's prompt", () => {
  const question = parse(numeric.replace('n * harmonic(n)', '1 / n'));
  const seen = seeds.map((seed) => {
    const n = Number(/of (\d+) coupons/.exec(poseQuestion(question, seed).prompt)[1]);
    const answers = [`1/${n}`, (1 / n).toPrecision(3), `1.006/${n}`];
    expect(answers.map((typed) => grade(question, typed, seed))).toEqual([1, 1, 0]);
    return n;
  });
  expect(new Set(seen).size).toBe(8);
});

test('an absolute tolerance includes its boundary', () => {
  const question = parse(
    numeric.replace('n * harmonic(n)', '0.3').replace('relative: 0.005', 'absolute: 0.1'),
  );
  expect(['0.2', '0.4', '0.4001'].map((typed) => grade(question, typed))).toEqual([1, 1, 0]);
});

test('a written answer waits for its rubric', () => {
  const question = parse(written);
  expect(grade(question, 'A proof.')).toBeNull();
  const ticks = [[], [0], [0, 0], [1, 0]];
  expect(ticks.map((ticked) => gradeByRubric(question.rubric, ticked))).toEqual([
    0,
    2 / 3,
    2 / 3,
    1,
  ]);
  expect(() => gradeByRubric(question.rubric, [2])).toThrow(Refusal);
});

test.each([
  ['letter', single, 'D'],
  ['one choice', single, 'A B'],
  ['empty', written, ' \n'],
  ['plain text', written, 'a\0'],
  ['32 KiB', written, 'x'.repeat(40_000)],
])('an unfit answer is refused with advice: %s', (advice, text, typed) => {
  expect(() => grade(parse(text), typed)).toThrow(advice);
});
