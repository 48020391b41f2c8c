import { isDeepStrictEqual } from 'node:util';
import type { AuditAction, Course, Database, Queries } from '../../platform/database.ts';
import { insertRows } from '../../platform/insert-rows.ts';

interface AuditRecord {
  action: AuditAction;
  userId?: string;
  target?: string;
  before?: object;
  after?: object;
  reason?: string;
}

export interface CourseChange {
  tx: Queries;
  course: Course;
  /** A record whose `before` and `after` are equal is left out. */
  audit: (record: AuditRecord) => void;
}

/** Who makes a change, and when. A request's context is one. */
interface Actor {
  db: Database;
  viewer: { id: string } | null;
  now: Date;
}

/**
 * Every change of a grade, role or deadline goes through here. It commits together with its audit
 * records, and one course's changes take turns, so that each `before` is the truth.
 */
export function changeCourse<Result>(
  { db, viewer, now }: Actor,
  where: { slug: string } | { id: string },
  change: (tools: CourseChange) => Promise<Result>,
): Promise<Result> {
  return db.$transaction(async (tx) => {
    const { id } = await tx.course.findUniqueOrThrow({ where, select: { id: true } });
    // This kind of lock does not hold up submissions, which only refer to the row.
    const [course] = await tx.$queryRaw<Course[]>`
      SELECT * FROM "Course" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
    const records: AuditRecord[] = [];
    const result = await change({ tx, course, audit: (record) => records.push(record) });
    const data = records
      .filter(({ before, after }) => !isDeepStrictEqual(before, after))
      .map((record) => ({ ...record, courseId: id, actorId: viewer?.id, createdAt: now }));
    await insertRows(tx, 'AuditEntry', data);
    return result;
  });
}
