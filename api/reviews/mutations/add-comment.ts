import { z } from 'zod';
import { onSubmission } from '../../access/subjects.ts';
import { builder } from '../../builder.ts';
import { requireViewer } from '../../context.ts';
import { ApiError } from '../../errors.ts';
import { between, parseInput, textSchema } from '../../inputs.ts';
import { MAX_COMMENTS } from '../../limits.ts';
import { CommentType } from '../types.ts';

const AddCommentInput = builder.inputType('AddCommentInput', {
  description: 'A remark, and where it belongs.',
  fields: (t) => ({
    submission: t.id({ description: "The submission's id." }),
    line: t.int({ required: false, description: 'A line of its source, counted from 1.' }),
    text: t.string({ description: 'What to say.' }),
  }),
});

builder.mutationField('addComment', (t) =>
  t.prismaField({
    description: 'Comments on a submission or one of its lines. For staff.',
    type: CommentType,
    args: { input: t.arg({ type: AddCommentInput }) },
    authScopes: (_root, { input }) => ({ review: onSubmission(input.submission) }),
    async resolve(query, _root, { input }, context) {
      const { db, now } = context;
      const { id, source, _count } = await db.submission.findUniqueOrThrow({
        where: { id: input.submission },
        include: { _count: { select: { comments: true } } },
      });
      const line = between(1, source.split('\n').length).nullish();
      const comment = parseInput(z.object({ line, text: textSchema }), input);
      if (_count.comments >= MAX_COMMENTS) {
        throw new ApiError('CONFLICT', `A submission takes at most ${MAX_COMMENTS} comments.`);
      }
      const data = {
        ...comment,
        submissionId: id,
        authorId: requireViewer(context).id,
        createdAt: now,
      };
      return db.comment.create({ ...query, data });
    },
  }),
);
