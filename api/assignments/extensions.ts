import type { Extension } from '../../platform/database.ts';
import { changeCourse } from '../audit/change-course.ts';
import type { Context } from '../context.ts';
import { findMember, findStudent } from '../courses/memberships.ts';
import { findProblemSet } from '../problems/find-problem.ts';
import type { ExtensionTerms, Terms } from './deadlines.ts';

type Grant = ExtensionTerms & { reason: string };

/** Replaces a student's extension with what `decide` returns. Null removes it. */
export function replaceExtension(
  context: Context,
  input: { course: string; problemSet: string; email: string },
  decide: (set: Terms, timeZone: string) => Grant | null,
): Promise<Extension | null> {
  return changeCourse(context, { slug: input.course }, async ({ tx, course, audit }) => {
    const set = await findProblemSet({ ...context, db: tx }, course.slug, input.problemSet);
    const grant = decide(set, course.timeZone);
    // Someone who has since joined the staff may still have one to revoke.
    const { id, userId } = await (grant ? findStudent : findMember)(tx, course.id, input.email);
    const key = { problemSetId: set.id, membershipId: id };
    const select = { dueAt: true, closeAt: true, extraAttempts: true, reason: true };
    const before = await tx.extension.findFirst({ where: key, select });
    audit({
      action: 'EXTENSION_CHANGED',
      userId,
      target: set.slug,
      before: before ?? undefined,
      after: grant ?? undefined,
      reason: grant?.reason,
    });
    await tx.extension.deleteMany({ where: key });
    return grant && tx.extension.create({ data: { ...key, ...grant } });
  });
}
