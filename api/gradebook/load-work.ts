// Reads what `computeGrades` takes, in the same few queries for one student as for a class.
import type { Queries, RunStatus } from '../../platform/database.ts';
import { findFeedbackTime, ofEnrolledStudent } from '../assignments/deadlines.ts';
import { teachingOrder } from '../problems/teaching-order.ts';
import type { CourseRules, StudentWork } from './grades.ts';

type AttemptRow = [
  id: string,
  itemId: string,
  status: RunStatus,
  score: number | null,
  arrival: number,
  isRevived: boolean,
];

export async function loadRules(db: Queries, courseId: string): Promise<CourseRules> {
  const { timeZone, graceDays, problemSets } = await db.course.findUniqueOrThrow({
    where: { id: courseId },
    include: {
      problemSets: {
        orderBy: teachingOrder,
        include: {
          problems: {
            where: { isArchived: false },
            orderBy: teachingOrder,
            include: { version: { select: { title: true } } },
          },
        },
      },
    },
  });
  const lastExtensions = await db.extension.groupBy({
    by: 'problemSetId',
    where: { problemSet: { courseId }, ...ofEnrolledStudent },
    _max: { dueAt: true, closeAt: true },
  });
  const sets = problemSets.map(({ problems, ...set }) => ({
    ...set,
    feedbackAt: findFeedbackTime(
      set,
      lastExtensions.filter(({ problemSetId }) => problemSetId === set.id).map(({ _max }) => _max),
    ),
    items: problems.map(({ id, slug, points, version }) => ({
      id,
      slug,
      points,
      title: version.title,
    })),
  }));
  return { timeZone, graceDays, sets };
}

export function createEmptyWork(): StudentWork {
  return { attempts: new Map(), overrides: new Map(), extensions: new Map() };
}

/** Gives an entry for each user id. */
export async function loadWork(
  db: Queries,
  courseId: string,
  userIds: readonly string[],
): Promise<Map<string, StudentWork>> {
  const work = new Map(userIds.map((id) => [id, createEmptyWork()]));
  const ids = [...work.keys()];
  // One row for each student, since the client spends far longer on a row than on JSON text.
  const rows = await db.$queryRaw<{ userId: string; attempts: string }[]>`
    SELECT s."authorId" AS "userId", json_agg(json_build_array(
      s.id, s."problemId", r.status, r.score, round(date_part('epoch', s."createdAt") * 1000),
      r.status <> 'ERRORED' AND s.id IN (
        SELECT "submissionId" FROM "Run" WHERE status = 'ERRORED' AND "regradeId" IS NULL)
    ))::text AS attempts
    FROM "Submission" s JOIN "Run" r ON r.id = s."currentRunId"
    WHERE s."courseId" = ${courseId}::uuid AND s."authorId" = ANY(${ids}::uuid[]) AND NOT s.practice
    GROUP BY s."authorId"`;
  for (const { userId, attempts } of rows) {
    const byItem = work.get(userId)!.attempts;
    const attemptRows = JSON.parse(attempts) as AttemptRow[];
    for (const [id, itemId, status, score, arrival, isRevived] of attemptRows) {
      if (!byItem.has(itemId)) byItem.set(itemId, []);
      byItem.get(itemId)!.push({ id, status, score, isRevived, arrivedAt: new Date(arrival) });
    }
  }
  const members = await db.membership.findMany({
    where: { courseId, userId: { in: ids } },
    select: { userId: true, overrides: true, extensions: true },
  });
  for (const { userId, overrides, extensions } of members) {
    for (const each of overrides) work.get(userId)!.overrides.set(each.problemId, each);
    for (const each of extensions) work.get(userId)!.extensions.set(each.problemSetId, each);
  }
  return work;
}
