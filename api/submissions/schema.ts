import { permits } from '../access/permits.ts';
import { onSubmission } from '../access/subjects.ts';
import { matchVisibleSets } from '../assignments/visibility.ts';
import { builder } from '../builder.ts';
import { requireViewer } from '../context.ts';
import { CourseType } from '../courses/types.ts';
import { pageByKey } from '../page-by-key.ts';
import { findProblem } from '../problems/find-problem.ts';
import { SubmissionStatusType, SubmissionType } from './types.ts';
import './faults.ts';
import './mutations/requeue-submissions.ts';
import './mutations/submit.ts';
import './submission-updated.ts';

builder.queryField('submission', (t) =>
  t.prismaField({
    description: 'One of your submissions. Staff may read all of their course.',
    type: SubmissionType,
    args: { id: t.arg.id({ description: 'The id that `submit` returned.' }) },
    authScopes: (_root, { id }) => ({ readSubmission: onSubmission(id) }),
    resolve: (query, _root, { id }, { db }) =>
      db.submission.findUniqueOrThrow({ ...query, where: { id } }),
  }),
);

builder.prismaObjectField(CourseType, 'submissions', (t) =>
  t.prismaConnection({
    description: "Your submissions, newest first. Staff get everyone's.",
    type: SubmissionType,
    cursor: 'id',
    args: {
      problem: t.arg.string({ required: false, description: 'Only those for this slug.' }),
      status: t.arg({
        type: SubmissionStatusType,
        required: false,
        description: 'Only this status.',
      }),
      mine: t.arg.boolean({ defaultValue: false, description: 'Only your own, even as staff.' }),
    },
    async resolve(query, course, { problem, status, mine }, context) {
      const { db } = context;
      const viewer = requireViewer(context);
      const showsAll = !mine && permits(viewer, 'readSubmission', { courseId: course.id });
      const where = {
        courseId: course.id,
        authorId: showsAll ? undefined : viewer.id,
        problemId:
          problem == null ? undefined : (await findProblem(context, course.slug, problem)).id,
        currentRun: status == null ? undefined : { status },
        problem: { problemSet: matchVisibleSets(context) },
      };
      return db.submission.findMany(pageByKey(query, where, { direction: 'desc' }));
    },
  }),
);
