import type { Membership, Queries, Role } from '../../platform/database.ts';

/** A member who is added again gets the new role. */
export function addMember(
  db: Queries,
  courseId: string,
  userId: string,
  role: Role,
): Promise<Membership> {
  return db.membership.upsert({
    where: { courseId_userId: { courseId, userId } },
    create: { courseId, userId, role },
    update: { role },
  });
}
