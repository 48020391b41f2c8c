import type { Problem } from '../../platform/database.ts';
import { toStorableText } from '../../platform/storable.ts';
import { permits } from '../access/permits.ts';
import { requireViewer, type Context } from '../context.ts';
import { defineRateLimit } from '../rate-limit.ts';
import { admitAttempt } from './admit-attempt.ts';

export const practiceLimit = { name: 'practice runs', count: 30, minutes: 10 };
const countPracticeRun = defineRateLimit(practiceLimit);

/** Returns the id. The rows commit before the job is added, so an id once returned is never lost. */
export async function createSubmission(
  context: Context,
  problem: Problem,
  { source, practice }: { source: string; practice: boolean },
): Promise<string> {
  const { db, queue, viewer, now } = context;
  const authorId = requireViewer(context).id;
  const { courseId, id: problemId, versionId } = problem;
  if (practice) await countPracticeRun(db, authorId);
  const run = await db.$transaction(async (tx) => {
    if (!practice && !permits(viewer, 'submitWithoutLimits', { courseId }))
      await admitAttempt(tx, problem, authorId, now);
    const { id } = await tx.submission.create({
      data: {
        courseId,
        problemId,
        authorId,
        source: toStorableText(source),
        practice,
        createdAt: now,
      },
      select: { id: true },
    });
    return tx.run.create({ data: { submissionId: id, versionId, currentOf: { connect: { id } } } });
  });
  await queue.hint('grade', run.id);
  return run.submissionId;
}
