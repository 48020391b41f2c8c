import type { VerifyProgress } from '../../grader/index.ts';
import { toStorableJson } from '../../platform/storable.ts';
import { unfinished, type JobHandler } from '../job.ts';
import { filesSchema } from '../load-run.ts';
import { storeVersion } from '../store-version.ts';

/** Defects quote their seed. These are the ones of `tailbound verify --seeds 3`, which so agrees. */
const SEEDS = ['local', 'local-2', 'local-3'];

const MAX_MINUTES = 15;

export const validationJob: JobHandler = {
  listUnfinished: ({ db }) =>
    db.validation.findMany({ where: unfinished, select: { id: true }, orderBy: { id: 'asc' } }),

  updateUnfinished: ({ db }, id, data) =>
    db.validation.updateManyAndReturn({ where: { id, ...unfinished }, data }),

  async perform({ db, events, grader, log, signal }, id) {
    const where = { id, ...unfinished };
    const row = await db.validation.findFirst({ where, include: { draft: true } });
    if (!row) return;
    const { draft, version, files } = row;
    const problem = { slug: draft.slug, version, files: filesSchema.parse(files) };

    const cancelled = new AbortController();
    async function recordProgress(progress: VerifyProgress): Promise<void> {
      const data = { progress: toStorableJson(progress) };
      // The draft has been deleted, or a newer validation has taken this one's place.
      if ((await db.validation.updateMany({ where, data })).count === 0) cancelled.abort();
      else await events.publish(id, progress);
    }

    const timeout = AbortSignal.timeout(MAX_MINUTES * 60_000);
    try {
      const result = await grader.verify({
        problem,
        seeds: SEEDS,
        calibrate: true,
        signal: AbortSignal.any([signal, timeout, cancelled.signal]),
        onProgress: (progress) =>
          void recordProgress(progress).catch((err: unknown) =>
            log.warn({ err }, 'could not record progress'),
          ),
      });
      const status = result.defects.length === 0 ? 'PASSED' : 'FAILED';
      if (status === 'PASSED') await storeVersion(db, problem, await grader.describe(problem));
      await db.validation.updateMany({
        where,
        data: { status, result: toStorableJson(result), finishedAt: new Date() },
      });
    } catch (error) {
      if (cancelled.signal.aborted) return;
      if (!timeout.aborted) throw error;
      const fault = `Validation took over ${MAX_MINUTES} minutes. Use smaller cases, wider tolerances or fewer solutions.`;
      await db.validation.updateMany({
        where,
        data: { status: 'ERRORED', fault, finishedAt: new Date() },
      });
    }
  },
};
