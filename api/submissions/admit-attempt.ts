import type { Problem, Queries } from '../../platform/database.ts';
import { formatTime } from '../assignments/course-time.ts';
import { extendTerms, isClosed } from '../assignments/deadlines.ts';
import { ApiError, quote } from '../errors.ts';

/** Throws unless the student may make an attempt. Store it in the same transaction. */
export async function admitAttempt(
  tx: Queries,
  problem: Problem,
  authorId: string,
  arrivedAt: Date,
): Promise<void> {
  // One student's attempts take turns here, so that each counts those before it.
  const [member] = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Membership"
    WHERE "courseId" = ${problem.courseId}::uuid AND "userId" = ${authorId}::uuid
    FOR NO KEY UPDATE`;
  const set = await tx.problemSet.findUniqueOrThrow({ where: { id: problem.problemSetId } });
  if (set.closeAt === null && set.attemptLimit === null) return;
  const [extension] = await tx.extension.findMany({
    where: { problemSetId: set.id, membershipId: member.id },
  });
  const terms = extendTerms(set, extension);
  const advice = 'Practice runs are still open.';

  if (terms.closeAt && isClosed(terms, arrivedAt)) {
    const { timeZone } = await tx.course.findUniqueOrThrow({ where: { id: set.courseId } });
    throw new ApiError(
      'FORBIDDEN',
      `The set ${quote(set.slug)} closed on ${formatTime(terms.closeAt, timeZone)}. ${advice}`,
    );
  }
  if (terms.attemptLimit === null) return;
  const used = await tx.submission.count({
    where: {
      problemId: problem.id,
      authorId,
      practice: false,
      currentRun: { status: { not: 'ERRORED' } },
      // One that was ERRORED stays free when it is graded again.
      runs: { none: { status: 'ERRORED', regradeId: null } },
    },
  });
  if (used < terms.attemptLimit) return;
  throw new ApiError(
    'FORBIDDEN',
    `You have no attempts left at ${quote(problem.slug)}: the limit is ${terms.attemptLimit}. ${advice}`,
  );
}
