import type { Extension } from '../../platform/database.ts';
import { changeCourse } from '../audit/change-course.ts';
import type { Context } from '../context.ts';
import { findStudent } from '../courses/memberships.ts';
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
    const { id, userId } = await findStudent(tx, course.id, input.email);
    const grant = decide(set, course.timeZone);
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
