import { permits } from '../access/permits.ts';
import { isFeedbackReleased } from '../assignments/deadlines.ts';
import { builder } from '../builder.ts';
import { viewGrades } from '../gradebook/view-grades.ts';
import { SubmissionType } from '../submissions/types.ts';
import { CommentType } from './types.ts';
import './mutations/add-comment.ts';
import './mutations/answer-regrade-request.ts';
import './mutations/delete-comment.ts';
import './mutations/override-score.ts';
import './mutations/request-regrade.ts';
import './review-queue.ts';

builder.prismaObjectFields(SubmissionType, (t) => ({
  comments: t.field({
    description: 'The comments of staff, by line. Students get them once feedback is released.',
    type: [CommentType],
    select: {
      courseId: true,
      authorId: true,
      problemId: true,
      comments: { include: { author: true }, orderBy: [{ line: 'asc' }, { id: 'asc' }] },
    },
    async resolve({ courseId, authorId, problemId, comments }, _args, context) {
      if (permits(context.viewer, 'readUnreleased', { courseId })) return comments;
      const { sets } = await viewGrades(context, courseId, authorId);
      const own = sets.find(({ set }) => set.items.some(({ id }) => id === problemId));
      return own && isFeedbackReleased(own.set, context.now) ? comments : [];
    },
  }),
  regradeRequests: t.relation('regradeRequests', {
    description: "Its author's requests with their replies, oldest first.",
    query: { orderBy: { id: 'asc' } },
  }),
}));
