import { z } from 'zod';
import { onCourse } from '../../access/subjects.ts';
import { changeCourse } from '../../audit/change-course.ts';
import { builder } from '../../builder.ts';
import { parseInput } from '../../inputs.ts';
import { findProblem } from '../../problems/find-problem.ts';

/** The sweeper enqueues the rest, so that the answer comes at once. */
const FIRST_JOBS = 500;

const RequeueSubmissionsInput = builder.inputType('RequeueSubmissionsInput', {
  description: "Which of a course's ERRORED submissions. Without a filter, all.",
  fields: (t) => ({
    course: t.string({ description: "The course's slug." }),
    problem: t.string({ required: false, description: 'Only those for this slug.' }),
    submission: t.id({ required: false, description: 'Only this one.' }),
  }),
});

const filterSchema = z.object({ submission: z.guid("must be a submission's id").nullish() });

builder.mutationField('requeueSubmissions', (t) =>
  t.int({
    description:
      'Grades ERRORED submissions again on the pinned version. They keep their time of arrival. Returns their number. For staff.',
    args: { input: t.arg({ type: RequeueSubmissionsInput }) },
    authScopes: (_root, { input }) => ({ regradeSubmission: onCourse(input.course) }),
    async resolve(_root, { input }, context) {
      const { submission } = parseInput(filterSchema, input);
      const problem =
        input.problem == null ? null : await findProblem(context, input.course, input.problem);
      const runIds = await changeCourse(context, { slug: input.course }, async (change) => {
        const { tx, course, audit } = change;
        const errored = await tx.submission.findMany({
          where: {
            id: submission ?? undefined,
            problem: { courseId: course.id, id: problem?.id, isArchived: false },
            currentRun: { status: 'ERRORED' },
          },
          select: { id: true, authorId: true, problem: true },
          orderBy: { id: 'asc' },
        });
        const runs = await tx.run.createManyAndReturn({
          data: errored.map((each) => ({
            submissionId: each.id,
            versionId: each.problem.versionId,
          })),
          select: { id: true },
        });
        const ids = runs.map(({ id }) => id);
        await tx.$executeRaw`
          UPDATE "Submission" s SET "currentRunId" = r.id FROM "Run" r
          WHERE r."submissionId" = s.id AND r.id = ANY(${ids}::uuid[])`;
        for (const each of errored) {
          audit({
            action: 'SUBMISSION_REQUEUED',
            userId: each.authorId,
            target: each.problem.slug,
            after: { submission: each.id, version: each.problem.versionId },
          });
        }
        return ids;
      });
      if (runIds.length > 0)
        await context.queue.hint('grade', runIds.slice(0, FIRST_JOBS), runIds.length - 1);
      return runIds.length;
    },
  }),
);
