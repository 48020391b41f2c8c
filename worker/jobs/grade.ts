import type { Progress } from '../../grader/index.ts';
import { toStorableJson } from '../../platform/storable.ts';
import { unfinished, type JobContext, type JobHandler } from '../job.ts';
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
    const { db, grader, seedSecret, signal } = context;
    const report = await grader.grade({
      ...(await loadRun(db, id)),
      secret: seedSecret,
      onProgress: createProgressPublisher(context, id),
      signal,
    });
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
