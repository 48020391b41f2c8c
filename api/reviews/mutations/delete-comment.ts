import { authorize } from '../../access/authorize.ts';
import { onComment } from '../../access/subjects.ts';
import { builder } from '../../builder.ts';

const DeleteCommentInput = builder.inputType('DeleteCommentInput', {
  description: 'Which comment.',
  fields: (t) => ({ id: t.id({ description: "The comment's id." }) }),
});

builder.mutationField('deleteComment', (t) =>
  t.boolean({
    description: 'Deletes a comment of your own. Instructors may delete any. Returns true.',
    args: { input: t.arg({ type: DeleteCommentInput }) },
    authScopes: (_root, { input }) => ({ review: onComment(input.id) }),
    async resolve(_root, { input: { id } }, context) {
      const comment = await context.db.comment.findUnique({ where: { id } });
      if (comment?.authorId !== context.viewer?.id) {
        await authorize(context, 'deleteAnyComment', onComment(id));
      }
      await context.db.comment.deleteMany({ where: { id } });
      return true;
    },
  }),
);
