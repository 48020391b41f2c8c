import { isClosed, isFeedbackReleased } from '../assignments/deadlines.ts';
import { builder } from '../builder.ts';
import { explainGrade } from './explain-grade.ts';
import type { Grades, ItemGrade, JudgedAttempt, ScoreOverride, SetGrade } from './grades.ts';

const AttemptType = builder.objectRef<JudgedAttempt>('Attempt').implement({
  description: "A submission, held against its author's deadlines.",
  fields: (t) => ({
    id: t.exposeID('id', { description: "The submission's id." }),
    createdAt: t.expose('arrivedAt', { type: 'DateTime', description: 'When it arrived.' }),
    score: t.exposeFloat('score', {
      nullable: true,
      description: 'From 0 to 1, before any penalty.',
    }),
    lateDays: t.exposeInt('lateDays', { description: 'The days begun since the due time.' }),
    graceDays: t.exposeInt('graceDays', { description: 'How many of those grace days cover.' }),
    penalty: t.exposeFloat('penalty', { description: 'The share of the score that is lost.' }),
  }),
});

const OverrideType = builder.objectRef<ScoreOverride>('Override').implement({
  description: 'A score set by staff. No late penalty applies to it.',
  fields: (t) => ({
    score: t.exposeFloat('score', { description: 'From 0 to 1.' }),
    reason: t.exposeString('reason', { description: 'Why.' }),
  }),
});

export const ItemGradeType = builder.objectRef<ItemGrade>('ItemGrade').implement({
  description: "One student's grade on one item of a set, and how it came about.",
  fields: (t) => ({
    slug: t.string({ description: "The item's slug.", resolve: ({ item }) => item.slug }),
    title: t.string({ description: "The item's full name.", resolve: ({ item }) => item.title }),
    points: t.exposeFloat('points', {
      nullable: true,
      description: 'The points earned, to two decimals. Null while nothing counts.',
    }),
    maxPoints: t.float({ description: 'What it is worth.', resolve: ({ item }) => item.points }),
    counted: t.expose('counted', {
      type: AttemptType,
      nullable: true,
      description: 'The attempt that counts, unless there is an override.',
    }),
    override: t.expose('override', {
      type: OverrideType,
      nullable: true,
      description: 'Students see it once feedback is released.',
    }),
    attemptsUsed: t.exposeInt('attemptsUsed', {
      description: 'Not counting practice and ERRORED runs.',
    }),
    attemptsLeft: t.exposeInt('attemptsLeft', {
      nullable: true,
      description: 'Null for no limit.',
    }),
    explanation: t.string({
      description: 'How the points came about, in words.',
      resolve: explainGrade,
    }),
  }),
});

const SetGradeType = builder.objectRef<SetGrade>('SetGrade').implement({
  description: "One student's deadlines and grade on one set.",
  fields: (t) => ({
    slug: t.string({ description: "The set's slug.", resolve: ({ set }) => set.slug }),
    title: t.string({ description: "The set's full name.", resolve: ({ set }) => set.title }),
    dueAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'Their due time, with any extension.',
      resolve: ({ terms }) => terms.dueAt,
    }),
    closeAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'Their closing time, with any extension.',
      resolve: ({ terms }) => terms.closeAt,
    }),
    isClosed: t.boolean({
      description: 'Whether that time has passed.',
      resolve: ({ terms }, _args, { now }) => isClosed(terms, now),
    }),
    isFeedbackReleased: t.boolean({
      description: 'Whether students see comments and overrides.',
      resolve: ({ set }, _args, { now }) => isFeedbackReleased(set, now),
    }),
    points: t.exposeFloat('points', {
      nullable: true,
      description: 'The sum over its items. Null while nothing counts.',
    }),
    maxPoints: t.exposeFloat('maxPoints', { description: 'What it is worth.' }),
    graceDaysUsed: t.exposeInt('graceDaysUsed', { description: 'The grace days that it spends.' }),
    items: t.expose('items', {
      type: [ItemGradeType],
      description: 'Its items, in teaching order.',
    }),
  }),
});

export const GradesType = builder.objectRef<Grades>('Grades').implement({
  description: "One student's grades in a course. Students get only what is released.",
  fields: (t) => ({
    points: t.exposeFloat('points', { description: 'The sum over the sets.' }),
    maxPoints: t.exposeFloat('maxPoints', { description: 'What the sets are worth.' }),
    graceDaysLeft: t.exposeInt('graceDaysLeft', { description: 'The grace days not yet spent.' }),
    sets: t.expose('sets', { type: [SetGradeType], description: 'The sets, in teaching order.' }),
  }),
});
