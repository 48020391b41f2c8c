import { z } from 'zod';
import { onSubmission } from '../../access/subjects.ts';
import { builder } from '../../builder.ts';
import { lineSchema, parseInput } from '../../inputs.ts';
import { requestReplay } from '../request-replay.ts';
import { ReplayType } from '../types.ts';

const RequestReplayInput = builder.inputType('RequestReplayInput', {
  description: 'Which trial of which submission.',
  fields: (t) => ({
    submission: t.id({ description: "The submission's id." }),
    trial: t.string({ description: 'A token from its report. Staff may give any token.' }),
  }),
});

builder.mutationField('requestReplay', (t) =>
  t.field({
    description: 'Has a worker run one trial again. Follow it with `replayUpdated` or `replay`.',
    type: ReplayType,
    args: { input: t.arg({ type: RequestReplayInput }) },
    authScopes: (_root, { input }) => ({ replayReportedTrial: onSubmission(input.submission) }),
    resolve(_root, { input }, context) {
      const { trial } = parseInput(z.object({ trial: lineSchema }), input);
      return requestReplay(context, input.submission, trial);
    },
  }),
);
