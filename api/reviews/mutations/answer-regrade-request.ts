import { z } from 'zod';
import { onRegradeRequest } from '../../access/subjects.ts';
import { builder } from '../../builder.ts';
import { requireViewer } from '../../context.ts';
import { ApiError } from '../../errors.ts';
import { parseInput, textSchema } from '../../inputs.ts';
import { RegradeRequestType } from '../types.ts';

const AnswerRegradeRequestInput = builder.inputType('AnswerRegradeRequestInput', {
  description: 'The reply to a request.',
  fields: (t) => ({
    id: t.id({ description: "The request's id." }),
    reply: t.string({ description: 'The student sees it at once.' }),
  }),
});

builder.mutationField('answerRegradeRequest', (t) =>
  t.field({
    description: 'Replies to a regrade request, which closes it. It changes no grade. For staff.',
    type: RegradeRequestType,
    args: { input: t.arg({ type: AnswerRegradeRequestInput }) },
    authScopes: (_root, { input }) => ({ review: onRegradeRequest(input.id) }),
    async resolve(_root, { input }, context) {
      const { reply } = parseInput(z.object({ reply: textSchema }), input);
      const [answered] = await context.db.regradeRequest.updateManyAndReturn({
        where: { id: input.id, reply: null },
        data: { reply, replierId: requireViewer(context).id, repliedAt: context.now },
      });
      if (answered) return answered;
      throw new ApiError('CONFLICT', 'This request has been answered already.');
    },
  }),
);
