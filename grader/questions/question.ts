// What gets stored. A Question holds its key, so it is for staff only: students get a QuestionView.
import { z } from 'zod';

const shared = {
  slug: z.string(),
  version: z.string(),
  title: z.string(),
  source: z.string().nullable(),
  prompt: z.string(),
  explanation: z.string(),
};

const toleranceSchema = z.object({ kind: z.enum(['absolute', 'relative']), amount: z.number() });
const rubricItemSchema = z.object({ text: z.string(), points: z.number() });
const parameterSchema = z.object({ name: z.string(), values: z.array(z.number()) });
const choiceKindSchema = z.enum(['single-choice', 'multiple-choice']);

export const questionSchema = z.discriminatedUnion('kind', [
  z.object({
    ...shared,
    kind: choiceKindSchema,
    choices: z.array(z.object({ text: z.string(), correct: z.boolean() })),
    shuffle: z.boolean(),
  }),
  z.object({
    ...shared,
    kind: z.literal('numeric'),
    parameters: z.array(parameterSchema),
    key: z.string(),
    tolerance: toleranceSchema,
  }),
  z.object({
    ...shared,
    kind: z.literal('written'),
    rubric: z.array(rubricItemSchema),
    modelAnswer: z.string(),
  }),
]);

/** An answer that was found fit to grade. Labels are those that its student was shown. */
export const answerSchema = z.discriminatedUnion('kind', [
  z.object({ kind: choiceKindSchema, labels: z.array(z.string()) }),
  z.object({ kind: z.literal('numeric'), text: z.string(), value: z.number() }),
  z.object({ kind: z.literal('written'), text: z.string() }),
]);

export type Question = z.infer<typeof questionSchema>;
export type QuestionKind = Question['kind'];
export type Answer = z.infer<typeof answerSchema>;
export type Tolerance = z.infer<typeof toleranceSchema>;
export type RubricItem = z.infer<typeof rubricItemSchema>;
export type Parameter = z.infer<typeof parameterSchema>;
export type ChoiceKind = z.infer<typeof choiceKindSchema>;

export interface QuestionDefect {
  line: number;
  message: string;
}
