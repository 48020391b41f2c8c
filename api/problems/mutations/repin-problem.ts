import { onCourse } from '../../access/subjects.ts';
import { changeCourse } from '../../audit/change-course.ts';
import { builder } from '../../builder.ts';
import { ApiError, quote } from '../../errors.ts';
import { findProblem } from '../find-problem.ts';
import { repinProblem } from '../repin.ts';
import { ProblemType } from '../types.ts';

const RepinProblemInput = builder.inputType('RepinProblemInput', {
  description: 'Which problem to move to which version.',
  fields: (t) => ({
    course: t.string({ description: "The course's slug." }),
    problem: t.string({ description: "The problem's slug." }),
    version: t.string({
      required: false,
      description:
        'A version that has graded this problem in this course. By default, the one that ships now.',
    }),
  }),
});

builder.mutationField('repinProblem', (t) =>
  t.field({
    description:
      'Chooses the version that grades new submissions and regrades. No grade changes. For instructors.',
    type: ProblemType,
    args: { input: t.arg({ type: RepinProblemInput }) },
    authScopes: (_root, { input }) => ({ manageProblemSets: onCourse(input.course) }),
    resolve: (_root, { input }, context) =>
      changeCourse(context, { slug: input.course }, async (change) => {
        const problem = await findProblem(
          { ...context, db: change.tx },
          input.course,
          input.problem,
        );
        const shipped = { bundled: { some: { slug: problem.slug } } };
        const used = { runs: { some: { submission: { problemId: problem.id } } } };
        const where = input.version == null ? shipped : { id: input.version, OR: [shipped, used] };
        const version = await change.tx.problemVersion.findFirst({ where, select: { id: true } });
        if (version) return repinProblem(change, problem, version.id);
        throw new ApiError(
          'NOT_FOUND',
          `${quote(problem.slug)} has no such version. Give the \`problemVersion\` of one of its reports.`,
        );
      }),
  }),
);
