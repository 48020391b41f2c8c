import { onCourse } from '../../access/subjects.ts';
import { builder } from '../../builder.ts';
import { startValidation } from '../start-validation.ts';
import { ValidationType } from '../validation.ts';

const ValidateDraftInput = builder.inputType('ValidateDraftInput', {
  description: 'Which draft.',
  fields: (t) => ({
    course: t.string({ description: "The course's slug." }),
    slug: t.string({ description: "The draft's slug." }),
  }),
});

builder.mutationField('validateDraft', (t) =>
  t.field({
    description:
      "Has a worker check the draft's present files. Follow it with `validationUpdated` or `validation`. For instructors.",
    type: ValidationType,
    args: { input: t.arg({ type: ValidateDraftInput }) },
    authScopes: (_root, { input }) => ({ authorProblems: onCourse(input.course) }),
    resolve: (_root, { input }, context) => startValidation(context, input.course, input.slug),
  }),
);
