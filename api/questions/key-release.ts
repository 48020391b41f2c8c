import type { Problem } from '../../platform/database.ts';
import { permits } from '../access/permits.ts';
import {
  findFeedbackTime,
  isFeedbackReleased,
  ofEnrolledStudent,
} from '../assignments/deadlines.ts';
import type { Context } from '../context.ts';

/** Students see keys only when nobody can answer any more, so never in a set that never closes. */
export async function maySeeKey({ db, viewer, now }: Context, problem: Problem): Promise<boolean> {
  if (permits(viewer, 'readUnreleased', { courseId: problem.courseId })) return true;
  const set = await db.problemSet.findUnique({
    where: { id: problem.problemSetId },
    include: { extensions: { where: ofEnrolledStudent } },
  });
  if (!set?.closeAt) return false;
  return isFeedbackReleased({ feedbackAt: findFeedbackTime(set, set.extensions) }, now);
}
