// Writes a plan in a few statements, whatever the size of the class.
import { insertRows } from '../../platform/insert-rows.ts';
import type { CourseChange } from '../audit/change-course.ts';
import { describeMember, findPendingJoiners, type MemberDetails } from '../courses/memberships.ts';
import { ensureSections } from '../courses/sections.ts';
import type { ImportPlan, RosterEntry } from './plan-import.ts';

type SectionIds = Map<string | null, string>;

export async function applyImport(change: CourseChange, plan: ImportPlan): Promise<void> {
  const updates = [...plan.changed, ...plan.missing.filter(({ isDropped }) => isDropped)];
  const sections = await ensureSections(
    change,
    [...plan.added, ...updates].flatMap(({ section }) => section ?? []),
  );
  if (plan.added.length > 0) await addStudents(change, plan.added, sections);
  if (updates.length > 0) await updateStudents(change, updates, sections);
}

async function addStudents(
  change: CourseChange,
  entries: RosterEntry[],
  sections: SectionIds,
): Promise<void> {
  const { tx, course, audit } = change;
  // In one order, so that two courses that import the same people cannot deadlock.
  const accounts = entries
    .map(({ email, name }) => ({ email, name }))
    .sort((a, b) => (a.email < b.email ? -1 : 1));
  await insertRows(tx, 'User', accounts, { skipDuplicates: true });
  const users = await tx.user.findMany({
    where: { email: { in: accounts.map(({ email }) => email) } },
    select: { id: true, email: true },
  });
  const userIds = new Map(users.map(({ email, id }) => [email, id]));
  const pending = await findPendingJoiners(change, [...userIds.values()]);
  const data = entries.map((entry) => {
    const userId = userIds.get(entry.email)!;
    const after = pickDetails(entry);
    audit({ action: 'MEMBER_CHANGED', userId, after });
    const { section, ...details } = after;
    return {
      ...details,
      courseId: course.id,
      userId,
      sectionId: sections.get(section),
      isPending: pending.has(userId),
    };
  });
  await insertRows(tx, 'Membership', data);
}

async function updateStudents(
  change: CourseChange,
  entries: RosterEntry[],
  sections: SectionIds,
): Promise<void> {
  const { tx, course, audit } = change;
  const restored = entries.flatMap(({ member }) => (member?.isDropped ? member.userId : []));
  const pending = await findPendingJoiners(change, restored);
  await tx.membership.updateMany({
    where: { courseId: course.id, userId: { in: [...pending] } },
    data: { isPending: true },
  });
  const rows = entries.map((entry) => {
    const member = entry.member!;
    const after = pickDetails(entry);
    audit({
      action: 'MEMBER_CHANGED',
      userId: member.userId,
      before: describeMember(member),
      after,
    });
    return { ...after, id: member.id, sectionId: sections.get(entry.section) };
  });
  // An account's own name follows the roster only if no other course shares the account.
  await tx.$executeRaw`
    WITH updated AS (
      UPDATE "Membership" m
      SET (name, "sectionId", "externalId", "lmsId", login, "isDropped")
        = (e.name, e."sectionId", e."externalId", e."lmsId", e.login, e."isDropped")
      FROM jsonb_populate_recordset(NULL::"Membership", ${JSON.stringify(rows)}::jsonb) e
      WHERE m.id = e.id RETURNING m.id, m."userId", m.name
    )
    UPDATE "User" u SET name = updated.name FROM updated
    WHERE u.id = updated."userId" AND u.name <> updated.name AND NOT u."isAdmin"
      AND NOT EXISTS (SELECT FROM "Membership" o WHERE o."userId" = u.id AND o.id <> updated.id)`;
}

function pickDetails(entry: RosterEntry): MemberDetails {
  const { role, name, section, externalId, lmsId, login, isDropped } = entry;
  return { role, name, section, externalId, lmsId, login, isDropped };
}
