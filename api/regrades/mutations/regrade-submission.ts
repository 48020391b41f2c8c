import { onSubmission } from '../../access/subjects.ts';
import { builder } from '../../builder.ts';
import { startRegrade } from '../start-regrade.ts';
import { RegradeType } from '../types.ts';

const RegradeSubmissionInput = builder.inputType('RegradeSubmissionInput', {
  description: 'Which attempt.',
  fields: (t) => ({ submission: t.id({ description: "The submission's id." }) }),
});

builder.mutationField('regradeSubmission', (t) =>
  t.field({
    description: 'Grades one attempt again on the pinned version, for a preview. For staff.',
    type: RegradeType,
    args: { input: t.arg({ type: RegradeSubmissionInput }) },
    authScopes: (_root, { input }) => ({ regradeSubmission: onSubmission(input.submission) }),
    async resolve(_root, { input }, context) {
      const { id, courseId, problemId } = await context.db.submission.findUniqueOrThrow({
        where: { id: input.submission },
      });
      return startRegrade(context, { courseId, problemId, submissionId: id });
    },
  }),
);
