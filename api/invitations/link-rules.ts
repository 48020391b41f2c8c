// Whoever issues a link can use it. So a link sets a password only on an account that has no
// rights beyond its issuer's, which is checked when it is issued and again when it is used.
// Rights that the account gains later are covered by `findPendingJoiners`.
import type { Prisma, Role } from '../../platform/database.ts';

export const withMemberships = { memberships: true } as const;
export type Account = Prisma.UserGetPayload<{ include: typeof withMemberships }>;

const RANKS: Record<Role, number> = { STUDENT: 0, TA: 1, INSTRUCTOR: 2 };

/** Why the issuer may not give this account such a link, or null if they may. */
export function findObstacle(
  { courseId, setsPassword }: { courseId: string; setsPassword: boolean },
  issuer: Account,
  account: Account,
): string | null {
  const theirs = account.memberships.find((each) => each.courseId === courseId);
  if (!theirs || theirs.isDropped) return 'The person is not enrolled in the course.';
  if (issuer.isAdmin) return null;
  const own = issuer.memberships.find((each) => each.courseId === courseId);
  if (!own || own.isDropped || RANKS[own.role] <= RANKS[theirs.role]) {
    return 'The link must come from someone with a higher role, or from an administrator.';
  }
  // A dropped membership counts too, since it can be restored.
  if (setsPassword && (account.isAdmin || account.memberships.length > 1)) {
    return 'The account has rights outside this course, so the link must come from an administrator.';
  }
  return null;
}
