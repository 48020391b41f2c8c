// One student's copy of a question. The draws depend on the seed and the slug but not on the
// version, so a corrected key regrades each answer against the values that its student saw.
import { deriveSeed } from '../seeds.ts';
import { compileFormula, type Values } from './formula.ts';
import { fillPlaceholders } from './placeholders.ts';
import type { ChoiceKind, Parameter, Question, RubricItem, Tolerance } from './question.ts';

/** All that a student may see before release. */
export type QuestionView = { slug: string; title: string; prompt: string } & (
  | { kind: ChoiceKind; choices: { label: string; text: string }[] }
  | { kind: 'numeric'; tolerance: Tolerance }
  | { kind: 'written' }
);

/** For staff, and for students after release. The source is here as it may give the answer away. */
export type QuestionKey = { explanation: string; source: string | null } & (
  | { kind: ChoiceKind; labels: string[] }
  | { kind: 'numeric'; value: number }
  | { kind: 'written'; rubric: RubricItem[]; modelAnswer: string }
);

export function poseQuestion(question: Question, seed: string): QuestionView {
  const { slug, title, prompt } = question;
  if (question.kind === 'written') return { slug, title, prompt, kind: question.kind };
  if (question.kind === 'numeric') {
    const { kind, tolerance } = question;
    return {
      slug,
      title,
      prompt: fillPlaceholders(prompt, drawValues(question, seed)),
      kind,
      tolerance,
    };
  }
  const choices = arrangeChoices(question, seed).map(({ label, text }) => ({ label, text }));
  return { slug, title, prompt, kind: question.kind, choices };
}

export function revealKey(question: Question, seed: string): QuestionKey {
  const { explanation, source } = question;
  if (question.kind === 'written') {
    const { kind, rubric, modelAnswer } = question;
    return { explanation, source, kind, rubric, modelAnswer };
  }
  if (question.kind === 'numeric') {
    const values = drawValues(question, seed);
    const value = compileFormula(question.key, [...values.keys()]).formula(values);
    const shown = Number.isInteger(value) ? value : Number(value.toPrecision(10));
    const filled = fillPlaceholders(explanation, new Map(values).set('key', shown));
    return { explanation: filled, source, kind: question.kind, value };
  }
  const right = arrangeChoices(question, seed).filter((choice) => choice.correct);
  return { explanation, source, kind: question.kind, labels: right.map(({ label }) => label) };
}

function drawValues(
  { slug, parameters }: { slug: string; parameters: Parameter[] },
  seed: string,
): Values {
  return new Map(
    parameters.map(({ name, values }) => [
      name,
      values[draw(seed, slug, 'parameter', name) % values.length],
    ]),
  );
}

function arrangeChoices(
  { slug, choices, shuffle }: Extract<Question, { kind: ChoiceKind }>,
  seed: string,
): { label: string; text: string; correct: boolean }[] {
  return choices
    .map((choice, at) => ({ choice, rank: shuffle ? draw(seed, slug, 'choice', String(at)) : at }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ choice }, at) => ({ label: String.fromCharCode(65 + at), ...choice }));
}

function draw(seed: string, ...parts: string[]): number {
  return parseInt(deriveSeed(seed, ...parts).slice(0, 12), 16);
}
