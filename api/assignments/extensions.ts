import type { Extension, Membership, ProblemSet } from '../../platform/database.ts';
import type { CourseChange } from '../audit/change-course.ts';
import type { ExtensionTerms } from './deadlines.ts';

type Grant = ExtensionTerms & { reason: string };

export async function grantExtension(
  change: CourseChange,
  set: ProblemSet,
  member: Membership,
  grant: Grant,
): Promise<Extension> {
  await clearExtension(change, set, member, grant);
  const data = { problemSetId: set.id, membershipId: member.id, ...grant };
  return change.tx.extension.create({ data });
}

/** Deletes the member's extension, if there is one, and records what takes its place. */
export async function clearExtension(
  { tx, audit }: CourseChange,
  set: ProblemSet,
  member: Membership,
  successor?: Grant,
): Promise<void> {
  const where = { problemSetId: set.id, membershipId: member.id };
  const select = { dueAt: true, closeAt: true, extraAttempts: true, reason: true };
  const before = await tx.extension.findFirst({ where, select });
  await tx.extension.deleteMany({ where });
  audit({
    action: 'EXTENSION_CHANGED',
    userId: member.userId,
    target: set.slug,
    before: before ?? undefined,
    after: successor,
    reason: successor?.reason,
  });
}
