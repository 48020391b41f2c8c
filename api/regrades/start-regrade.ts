import type { Regrade } from '../../platform/database.ts';
import { changeCourse } from '../audit/change-course.ts';
import type { Context } from '../context.ts';
import { ApiError } from '../errors.ts';
import { regradeAnswers } from '../questions/regrade-answers.ts';

/** The sweeper enqueues the rest, so that a large regrade answers at once. */
const FIRST_JOBS = 500;

/** Makes a new run, on the pinned version, of one attempt or of all attempts at a problem. */
export async function startRegrade(
  context: Context,
  {
    courseId,
    problemId,
    submissionId,
  }: { courseId: string; problemId: string; submissionId?: string },
): Promise<Regrade> {
  const { regrade, runs } = await changeCourse(context, { id: courseId }, async ({ tx }) => {
    const overlap = submissionId ? { OR: [{ submissionId }, { submissionId: null }] } : {};
    const open = await tx.regrade.findFirst({ where: { problemId, outcome: null, ...overlap } });
    if (open)
      throw new ApiError(
        'CONFLICT',
        `The regrade ${open.id} covers some of the same work. Apply or discard it first.`,
      );
    const attempts = await tx.submission.findMany({
      where: { problemId, id: submissionId, practice: false },
      select: { id: true },
      orderBy: { id: 'asc' },
    });
    if (attempts.length === 0)
      throw new ApiError(
        'CONFLICT',
        'There is no attempt to regrade. Practice runs have no grade.',
      );
    const problem = await tx.problem.findUniqueOrThrow({ where: { id: problemId } });
    const { versionId } = problem;
    const ids = attempts.map(({ id }) => id);
    const results =
      problem.kind === 'QUESTION' ? await regradeAnswers(tx, problem, ids, context.now) : null;
    const regrade = await tx.regrade.create({
      data: { problemId, submissionId, versionId, createdAt: context.now },
    });
    const runs = await tx.run.createManyAndReturn({
      data: ids.map((id) => ({
        submissionId: id,
        versionId,
        regradeId: regrade.id,
        ...results?.get(id),
      })),
      select: { id: true },
    });
    return { regrade, runs: results ? [] : runs };
  });
  if (runs.length === 0) return regrade;
  await context.queue.hint(
    'regrade',
    runs.slice(0, FIRST_JOBS).map(({ id }) => id),
  );
  return regrade;
}
