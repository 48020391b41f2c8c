// The fields of the front matter, as authors write them.
import { z } from 'zod';

export const MAX_CHOICES = 12;
export const MAX_RUBRIC_ITEMS = 20;

export const KINDS = ['single-choice', 'multiple-choice', 'numeric', 'written'] as const;

/** Checks before it trims: in double quotes, "\frac" starts with a form feed. */
export function textField(maxLength: number): z.ZodType<string> {
  return z
    .string("Write text here, in 'single quotes' if it starts with [ or {.")
    .refine(
      (text) => !/(?!\n)[\p{Cc}\p{Cs}]/u.test(text),
      "This holds a control character. Put text with \\ in 'single quotes', not in double ones.",
    )
    .trim()
    .min(1, 'This must not be empty.')
    .max(maxLength, `This may have ${maxLength} characters at most.`);
}

const NUMBER_ADVICE = 'Write a number such as 12, 0.5 or 1e-3.';

export const numberField = z
  .string(NUMBER_ADVICE)
  .regex(/^[+-]?(\d{1,30}(\.\d{0,30})?|\.\d{1,30})(e[+-]?\d{1,2})?$/i, NUMBER_ADVICE)
  .transform((text) => Number(text) || 0);

export const booleanField = z.stringbool('Write true or false.');

export const kindField = z.enum(KINDS, `Write one of ${KINDS.join(', ')}.`);

export const choicesField = z
  .array(
    z.strictObject(
      { text: textField(1000), correct: booleanField.default(false) },
      'Write a choice as "- text: …", with "correct: true" below it if it is right.',
    ),
    'List the choices, each as "- text: …".',
  )
  .min(2, 'Give at least two choices.')
  .max(MAX_CHOICES, `Give ${MAX_CHOICES} choices at most.`);

export const rubricField = z
  .array(
    z.strictObject(
      {
        text: textField(1000),
        points: numberField.refine(
          (n) => n > 0 && n <= 1000,
          'Give more than 0, and 1000 at most.',
        ),
      },
      'Write an item as "- text: …", with "points: …" below it.',
    ),
    'List the items, each as "- text: …".',
  )
  .min(1, 'Give at least one item.')
  .max(MAX_RUBRIC_ITEMS, `Give ${MAX_RUBRIC_ITEMS} items at most.`);

const TOLERANCE_ADVICE = 'Write either { absolute: 0.01 } or { relative: 0.005 }.';

export const toleranceField = z
  .strictObject(
    {
      absolute: numberField.refine((n) => n >= 0, 'This must not be negative.').optional(),
      relative: numberField
        .refine((n) => n >= 0 && n < 1, 'Give a fraction from 0 to below 1: 0.005 is 0.5%.')
        .optional(),
    },
    TOLERANCE_ADVICE,
  )
  .refine((given) => Object.keys(given).length === 1, TOLERANCE_ADVICE)
  .transform(({ absolute, relative }) =>
    absolute === undefined
      ? { kind: 'relative' as const, amount: relative! }
      : { kind: 'absolute' as const, amount: absolute },
  );
