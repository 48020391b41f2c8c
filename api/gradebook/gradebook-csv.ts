import { isReleased } from '../assignments/deadlines.ts';
import type { Context } from '../context.ts';
import { describeMember, withDetails } from '../courses/memberships.ts';
import { findSectionId } from '../courses/sections.ts';
import { computeGrades } from './compute-grades.ts';
import { exportGradebook } from './export/index.ts';
import type { Grades, SetGrade } from './grades.ts';
import { loadRules, loadWork } from './load-work.ts';

export async function buildGradebookCsv(
  { db, now }: Context,
  courseId: string,
  { layout, section }: { layout: 'PLAIN' | 'CANVAS' | 'MOODLE'; section?: string | null },
): Promise<string> {
  const sectionId = await findSectionId(db, courseId, section);
  const members = await db.membership.findMany({
    where: { courseId, sectionId, role: 'STUDENT', isDropped: false },
    include: withDetails,
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
  });
  const rules = await loadRules(db, courseId);
  const work = await loadWork(
    db,
    courseId,
    members.map(({ userId }) => userId),
  );
  const listReleased = ({ sets }: Grades): SetGrade[] =>
    sets.filter(({ set }) => isReleased(set, now));
  const blank = computeGrades(rules, {
    attempts: new Map(),
    overrides: new Map(),
    extensions: new Map(),
  });
  const assignments = listReleased(blank).map(({ set, maxPoints }) => ({
    title: set.title,
    points: maxPoints,
  }));
  const students = members.map((member) => ({
    ...describeMember(member),
    email: member.user.email,
    points: listReleased(computeGrades(rules, work.get(member.userId)!)).map(
      ({ points }) => points,
    ),
  }));
  return exportGradebook({ assignments, students }, layout);
}
