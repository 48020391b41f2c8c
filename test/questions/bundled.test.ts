import { describe, expect, test } from '@jest/globals';
import { listBundledFolders } from '../../grader/packages/bundled.ts';
import { compileFormula } from '../../grader/questions/formula.ts';
import { isWithin } from '../../grader/questions/grade.ts';
import {
  poseQuestion,
  questionSchema,
  readBundledQuestions,
  revealKey,
} from '../../grader/questions/index.ts';
import { listVariants } from '../../grader/questions/parameters.ts';
import { confirmations } from './confirmations.ts';

const sets = await readBundledQuestions();
const questions = [...sets.values()].flat().map(({ question }) => question);
const numeric = questions.filter(({ kind }) => kind === 'numeric');

test('each of the ten sets has three questions or more, of several kinds', () => {
  expect(sets.size).toBe(10);
  for (const set of sets.values()) {
    expect(set.length).toBeGreaterThanOrEqual(3);
    expect(new Set(set.map(({ question }) => question.kind)).size).toBeGreaterThan(1);
  }
});

test('slugs are unique among questions and problems', async () => {
  const slugs = [...questions.map(({ slug }) => slug), ...(await listBundledFolders()).keys()];
  expect(new Set(slugs).size).toBe(slugs.length);
});

test('every question credits its source, survives storage and has its placeholders filled', () => {
  for (const question of questions) {
    expect(question.source).toMatch(/Petersen|Yin|Musco|Pichotta|Borodin/);
    expect(questionSchema.parse(JSON.parse(JSON.stringify(question)))).toEqual(question);
    expect(poseQuestion(question, 's').prompt + revealKey(question, 's').explanation).not.toMatch(
      /\{\{[a-z]/,
    );
  }
});

test('neither position nor length gives a single choice away', () => {
  for (const { choices, shuffle } of questions.filter(({ kind }) => kind === 'single-choice')) {
    expect(shuffle).toBe(true);
    const { length } = choices.find(({ correct }) => correct).text;
    const others = choices.filter(({ correct }) => !correct).map(({ text }) => text.length);
    expect(length).toBeLessThanOrEqual(Math.max(...others));
    expect(length).toBeGreaterThanOrEqual(Math.min(...others));
  }
});

test('every numeric question has a confirmation', () => {
  expect(numeric.map(({ slug }) => slug).sort()).toEqual(Object.keys(confirmations).sort());
});

describe.each(numeric)(
  '$slug, for all its values',
  ({ slug, key, parameters, tolerance, prompt }) => {
    const { formula } = compileFormula(
      key,
      parameters.map(({ name }) => name),
    );
    const variants = listVariants(parameters).map((values) => [
      Object.fromEntries(values),
      formula(values),
    ]);

    test('has the key that an independent computation finds', () => {
      for (const [values, value] of variants) {
        expect(confirmations[slug].compute(values) / value).toBeCloseTo(1, 9);
      }
    });

    test('accepts the precision that it asks for, and no likely mistake', () => {
      const exact = tolerance.amount === 0;
      expect(prompt).toContain(exact ? 'exact whole number' : 'three significant digits');
      for (const [values, value] of variants) {
        expect(
          isWithin(exact ? Math.round(value) : Number(value.toPrecision(3)), value, tolerance),
        ).toBe(true);
        const accepted = confirmations[slug]
          .mistakes(values)
          .filter((wrong) => isWithin(wrong, value, tolerance));
        expect({ values, accepted }).toEqual({ values, accepted: [] });
      }
    });
  },
);
