import type { Problem } from '../../platform/database.ts';
import { toStorableText } from '../../platform/storable.ts';
import type { Context } from '../context.ts';

/** Returns the id. The rows commit before the job is added, so an id once returned is never lost. */
export async function createSubmission(
  { db, queue }: Context,
  problem: Problem,
  authorId: string,
  source: string,
): Promise<string> {
  const { courseId, id: problemId, versionId } = problem;
  const run = await db.$transaction(async (tx) => {
    const { id } = await tx.submission.create({
      data: { courseId, problemId, authorId, source: toStorableText(source) },
      select: { id: true },
    });
    return tx.run.create({ data: { submissionId: id, versionId, currentOf: { connect: { id } } } });
  });
  await queue.hint('grade', run.id);
  return run.submissionId;
}
