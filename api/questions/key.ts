import type { QuestionKey, RubricItem } from '../../grader/questions/index.ts';
import { builder } from '../builder.ts';

export const QuestionKeyType = builder.interfaceRef<QuestionKey>('QuestionKey').implement({
  description: "The right answer to one person's copy of a question.",
  resolveType(key) {
    if ('labels' in key) return 'ChoiceKey';
    return key.kind === 'numeric' ? 'NumericKey' : 'WrittenKey';
  },
  fields: (t) => ({
    explanation: t.exposeString('explanation', { description: 'Why, in Markdown with $math$.' }),
    source: t.exposeString('source', { nullable: true, description: 'Where it comes from.' }),
  }),
});

builder.objectRef<Extract<QuestionKey, { labels: unknown }>>('ChoiceKey').implement({
  description: 'The key of a single or multiple choice.',
  interfaces: [QuestionKeyType],
  fields: (t) => ({ labels: t.exposeStringList('labels', { description: 'The right choices.' }) }),
});

builder.objectRef<Extract<QuestionKey, { kind: 'numeric' }>>('NumericKey').implement({
  description: 'The key of a numeric question.',
  interfaces: [QuestionKeyType],
  fields: (t) => ({ value: t.exposeFloat('value', { description: 'The exact answer.' }) }),
});

const RubricItemType = builder.objectRef<RubricItem>('RubricItem').implement({
  description: 'One thing that a written answer should do.',
  fields: (t) => ({
    text: t.exposeString('text', { description: 'What, in Markdown with $math$.' }),
    points: t.exposeFloat('points', { description: 'Its weight within the rubric.' }),
  }),
});

builder.objectRef<Extract<QuestionKey, { kind: 'written' }>>('WrittenKey').implement({
  description: 'The key of a written question.',
  interfaces: [QuestionKeyType],
  fields: (t) => ({
    rubric: t.expose('rubric', { type: [RubricItemType], description: 'What earns the score.' }),
    modelAnswer: t.exposeString('modelAnswer', { description: 'In Markdown with $math$.' }),
  }),
});
