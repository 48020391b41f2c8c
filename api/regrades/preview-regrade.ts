import { createHash } from 'node:crypto';
import type { Queries, Regrade } from '../../platform/database.ts';
import { computeGrades, findItemGrade } from '../gradebook/compute-grades.ts';
import { loadRules, loadWork } from '../gradebook/load-work.ts';

export interface GradeChange {
  userId: string;
  name: string;
  email: string;
  before: number | null;
  after: number | null;
  totalBefore: number;
  totalAfter: number;
}

export interface RegradePreview {
  /** The largest loss comes first. */
  changes: GradeChange[];
  fingerprint: string;
}

export function countUnfinishedRuns(db: Queries, regradeId: string): Promise<number> {
  return db.run.count({ where: { regradeId, status: { in: ['QUEUED', 'RUNNING'] } } });
}

/** A regrade can move a grace day, so the total can fall while the problem's points rise. */
export function isFall({ before, after, totalBefore, totalAfter }: GradeChange): boolean {
  return (after ?? 0) < (before ?? 0) || totalAfter < totalBefore;
}

export function isRise(change: GradeChange): boolean {
  const { before, after, totalBefore, totalAfter } = change;
  return !isFall(change) && ((after ?? 0) > (before ?? 0) || totalAfter > totalBefore);
}

/** Computes each student's grades twice: as they are, and with the regrade's graded runs. */
export async function previewRegrade(
  db: Queries,
  { id, problemId }: Regrade,
): Promise<RegradePreview> {
  const { courseId } = await db.problem.findUniqueOrThrow({ where: { id: problemId } });
  const runs = await db.run.findMany({
    where: { regradeId: id, status: 'GRADED' },
    select: { submissionId: true, status: true, score: true },
  });
  const results = new Map(runs.map(({ submissionId, ...result }) => [submissionId, result]));
  const students = await db.membership.findMany({
    where: {
      courseId,
      role: 'STUDENT',
      user: { submissions: { some: { runs: { some: { regradeId: id } } } } },
    },
    select: { userId: true, name: true, user: { select: { email: true } } },
    orderBy: { id: 'asc' },
  });
  const rules = await loadRules(db, courseId);
  const work = await loadWork(
    db,
    courseId,
    students.map(({ userId }) => userId),
  );

  const changes = students
    .map(({ userId, name, user: { email } }) => {
      const own = work.get(userId)!;
      const regraded = (own.attempts.get(problemId) ?? []).map((attempt) => ({
        ...attempt,
        ...results.get(attempt.id),
      }));
      const old = computeGrades(rules, own);
      const fresh = computeGrades(rules, {
        ...own,
        attempts: new Map(own.attempts).set(problemId, regraded),
      });
      const [before, after] = [old, fresh].map(
        (grades) => findItemGrade(grades, problemId)?.points ?? null,
      );
      return {
        userId,
        name,
        email,
        before,
        after,
        totalBefore: old.points,
        totalAfter: fresh.points,
      };
    })
    .filter(
      ({ before, after, totalBefore, totalAfter }) =>
        before !== after || totalBefore !== totalAfter,
    )
    .sort((a, b) => measureGain(a) - measureGain(b));
  // Work on other problems moves the totals, and must not make the preview stale.
  const effects = changes.map((change) => [
    change.userId,
    change.before,
    change.after,
    measureGain(change),
  ]);
  return {
    changes,
    fingerprint: createHash('sha256')
      .update(JSON.stringify([id, effects]))
      .digest('hex'),
  };
}

/** In hundredths of a point. */
function measureGain({ totalBefore, totalAfter }: GradeChange): number {
  return Math.round((totalAfter - totalBefore) * 100);
}
