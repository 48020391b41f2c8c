import { z } from 'zod';
import { onSubmission } from '../../access/subjects.ts';
import { builder } from '../../builder.ts';
import { ApiError } from '../../errors.ts';
import { parseInput, textSchema } from '../../inputs.ts';
import { MAX_REGRADE_REQUESTS } from '../../limits.ts';
import { lockSubmission } from '../lock-submission.ts';
import { RegradeRequestType } from '../types.ts';

const RequestRegradeInput = builder.inputType('RequestRegradeInput', {
  description: 'Which submission, and why.',
  fields: (t) => ({
    submission: t.id({ description: "The submission's id." }),
    text: t.string({ description: 'What you think is wrong.' }),
  }),
});

builder.mutationField('requestRegrade', (t) =>
  t.field({
    description: 'Asks staff to look again at an attempt of your own.',
    type: RegradeRequestType,
    args: { input: t.arg({ type: RequestRegradeInput }) },
    authScopes: (_root, { input }) => ({ requestRegrade: onSubmission(input.submission) }),
    resolve: (_root, { input }, { db, now }) =>
      db.$transaction(async (tx) => {
        const { text } = parseInput(z.object({ text: textSchema }), input);
        const { id: submissionId, practice } = await lockSubmission(tx, input.submission);
        if (practice) throw new ApiError('CONFLICT', 'A practice run has no grade to review.');
        const earlier = await tx.regradeRequest.findMany({ where: { submissionId } });
        if (earlier.some(({ reply }) => reply === null)) {
          throw new ApiError(
            'CONFLICT',
            'Your last request on this submission still awaits its reply.',
          );
        }
        if (earlier.length >= MAX_REGRADE_REQUESTS) {
          throw new ApiError(
            'CONFLICT',
            `A submission takes at most ${MAX_REGRADE_REQUESTS} requests. Talk to your instructor.`,
          );
        }
        return tx.regradeRequest.create({ data: { submissionId, text, createdAt: now } });
      }),
  }),
);
