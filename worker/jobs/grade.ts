import type { Progress } from '../../grader/index.ts';
import { toStorableJson } from '../../platform/storable.ts';
import { unfinished } from '../../platform/unfinished.ts';
import type { JobContext, JobHandler } from '../job.ts';
import { loadRun } from '../load-run.ts';

const PROGRESS_INTERVAL_MS = 200;

export const gradeJob: JobHandler = {
  listUnfinished: ({ db }) =>
    db.run.findMany({
      where: { ...unfinished, regradeId: null },
      select: { id: true },
      orderBy: { id: 'asc' },
    }),

  updateUnfinished: ({ db }, id, data) =>
    db.run.updateManyAndReturn({ where: { id, ...unfinished }, data }),

  async perform(context, id) {
    const { db, grader, recentReports, seedSecret, signal } = context;
    const run = await loadRun(db, id);
    const onProgress = createProgressPublisher(context, id);
    const report = await recentReports.findOrGrade(run, () =>
      grader.grade({ ...run, secret: seedSecret, onProgress, signal }),
    );
    const { verdict, score, borderline } = report;
    await db.run.updateMany({
      where: { id, ...unfinished },
      data: {
        status: 'GRADED',
        verdict,
        score,
        borderline,
        report: toStorableJson(report),
        finishedAt: new Date(),
      },
    });
  },
};

function createProgressPublisher({ events }: JobContext, id: string): (progress: Progress) => void {
  let lastSent = -Infinity;
  return (progress) => {
    if (performance.now() - lastSent < PROGRESS_INTERVAL_MS) return;
    lastSent = performance.now();
    void events.publish(id, progress);
  };
}
