import { builder } from '../builder.ts';
import { CourseType } from '../courses/types.ts';
import { MAX_PAGE_SIZE } from '../limits.ts';

interface FaultGroup {
  problem: string;
  fault: string;
  count: number;
  submission: string;
  lastAt: Date;
}

const FaultGroupType = builder.objectRef<FaultGroup>('FaultGroup').implement({
  description: 'The submissions to one problem that are ERRORED for one cause.',
  fields: (t) => ({
    problem: t.exposeString('problem', { description: "The problem's slug." }),
    fault: t.exposeString('fault', {
      description: 'The cause. For a broken problem it names the file and line.',
    }),
    count: t.exposeInt('count', { description: 'How many, practice runs included.' }),
    submission: t.exposeID('submission', { description: 'The id of the latest one.' }),
    lastAt: t.expose('lastAt', { type: 'DateTime', description: 'When that one arrived.' }),
  }),
});

builder.prismaObjectField(CourseType, 'faults', (t) =>
  t.field({
    description: `What could not be graded: the ${MAX_PAGE_SIZE} latest causes. For staff.`,
    type: [FaultGroupType],
    authScopes: ({ id }) => ({ readFault: { courseId: id } }),
    resolve: ({ id }, _args, { db }) => db.$queryRaw<FaultGroup[]>`
      SELECT p.slug AS problem, coalesce(r.fault, '') AS fault, count(*)::int AS count,
        max(s.id::text) AS submission, max(s."createdAt") AS "lastAt"
      FROM "Submission" s JOIN "Run" r ON r.id = s."currentRunId"
        JOIN "Problem" p ON p.id = s."problemId"
      WHERE s."courseId" = ${id}::uuid AND r.status = 'ERRORED' AND NOT p."isArchived"
      GROUP BY 1, 2 ORDER BY 5 DESC, 4 DESC LIMIT ${MAX_PAGE_SIZE}`,
  }),
);
