// What each kind of question adds to the shared fields. Each reader gives null after a defect.
import { booleanField, choicesField, rubricField, textField, toleranceField } from './fields.ts';
import { compileFormula, MAX_FORMULA_LENGTH } from './formula.ts';
import type { FrontMatter } from './front-matter.ts';
import { listVariants, MAX_PARAMETERS, readParameters } from './parameters.ts';
import { checkPlaceholders, listPlaceholders } from './placeholders.ts';
import type { ChoiceKind, Parameter, Question, QuestionDefect, QuestionKind } from './question.ts';
import { trimSection, type Sections } from './sections.ts';

type Own<Q> = Q extends Question ? Omit<Q, Exclude<keyof Question, 'kind'>> : never;
type Details = Own<Question> | null;

const SHARED_FIELDS = ['title', 'kind', 'source'];

export function readDetails(
  kind: QuestionKind,
  matter: FrontMatter,
  sections: Sections,
  defects: QuestionDefect[],
): Details {
  const model = sections['model answer'];
  if (kind === 'written') {
    matter.reportUnknown([...SHARED_FIELDS, 'rubric']);
    const rubric = matter.read('rubric', rubricField);
    const modelAnswer = trimSection(model);
    if (modelAnswer === '') matter.report(['kind'], 'Add a section "## Model answer", with text.');
    return rubric && { kind, rubric, modelAnswer };
  }
  if (model !== undefined) {
    const message = 'Only a written question has a model answer. Move it to the explanation.';
    defects.push({ line: model.line - 1, message });
  }
  return kind === 'numeric' ? readNumeric(matter, sections, defects) : readChoice(kind, matter);
}

function readChoice(kind: ChoiceKind, matter: FrontMatter): Details {
  matter.reportUnknown([...SHARED_FIELDS, 'choices', 'shuffle']);
  const shuffle = matter.read('shuffle', booleanField.default(true));
  const choices = matter.read('choices', choicesField);
  if (choices === null) return null;
  const right = choices.filter((choice) => choice.correct).length;
  if (right === 0) matter.report(['choices'], 'No choice is right. Mark one "correct: true".');
  if (right > 1 && kind === 'single-choice') {
    matter.report(['choices'], `${right} choices are right. Mark one, or use multiple-choice.`);
  }
  choices.forEach(({ text }, at) => {
    if (choices.findIndex((other) => other.text === text) < at) {
      matter.report(['choices', at], 'This choice repeats an earlier one.');
    }
  });
  return shuffle === null ? null : { kind, choices, shuffle };
}

function readNumeric(matter: FrontMatter, sections: Sections, defects: QuestionDefect[]): Details {
  matter.reportUnknown([...SHARED_FIELDS, 'parameters', 'key', 'tolerance']);
  const parameters = readParameters(matter);
  const key = matter.read('key', textField(MAX_FORMULA_LENGTH));
  const tolerance = matter.read('tolerance', toleranceField);
  const names = matter.listNames('parameters');
  if (names.length > MAX_PARAMETERS) return null;
  const { prompt, explanation } = sections;
  defects.push(...checkPlaceholders(prompt, names));
  if (explanation) defects.push(...checkPlaceholders(explanation, [...names, 'key']));
  const shown = listPlaceholders(prompt.text);
  for (const name of names.filter((other) => !shown.includes(other))) {
    matter.report(
      ['parameters', name],
      'Students never see this value. Put it in the prompt, in {{ }}.',
    );
  }
  if (key === null) return null;
  for (const message of checkKey(key, names, parameters)) matter.report(['key'], message);
  return parameters && tolerance && { kind: 'numeric', parameters, key, tolerance };
}

function checkKey(key: string, names: string[], parameters: Parameter[] | null): string[] {
  const { formula, defects } = compileFormula(key, names);
  if (defects.length > 0 || parameters === null) return defects;
  const bad = listVariants(parameters).find((values) => !Number.isFinite(formula(values)));
  if (bad === undefined) return [];
  const where = [...bad].map(([name, value]) => `${name} = ${value}`).join(', ');
  return [`The formula is not a finite number${where && ` for ${where}`}.`];
}
