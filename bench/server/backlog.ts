// Times the same sample at the head of a short queue and of a long one. The rest is never graded.
import { availableParallelism } from 'node:os';
import type { Installation } from './installation.ts';
import { makeDistinct } from './mix.ts';
import { readProcessUse } from './process-use.ts';
import type { Workload } from './workload.ts';

/** Enough to span several sweeps. */
const SAMPLE = 150;

export async function measureBacklog(
  site: Installation,
  workload: Workload,
): Promise<Record<string, number>> {
  async function time(length: number): Promise<{ ms: number; mib: number }> {
    await copySubmissions(site, length - (await workload.countUnfinished()));
    const worker = await site.startWorker(availableParallelism());
    const [startedAt, waiting] = [performance.now(), await workload.countUnfinished()];
    let mib = 0;
    async function noteMemory(): Promise<void> {
      mib = Math.max(mib, (await readProcessUse(worker.pid)).residentMib);
    }
    await workload.drain({ left: waiting - SAMPLE, meanwhile: noteMemory });
    const ms = performance.now() - startedAt;
    await worker.stop();
    return { ms, mib };
  }
  const [short, long] = [await time(1000), await time(10_000)];
  return {
    costAt10000VsAt1000: long.ms / short.ms,
    workerMibAt1000: short.mib,
    workerMibAt10000: long.mib,
  };
}

/** Past the API, whose rate limits would make this take minutes. */
async function copySubmissions({ db, queue }: Installation, count: number): Promise<void> {
  const { courseId, problemId, authorId, source, problem } = await db.submission.findFirstOrThrow({
    include: { problem: true },
    orderBy: { id: 'asc' },
  });
  const sources = Array.from({ length: count }, () => makeDistinct(source));
  const copies = await db.submission.createManyAndReturn({
    data: sources.map((copy) => ({ courseId, problemId, authorId, source: copy })),
    select: { id: true },
  });
  const runs = await db.run.createManyAndReturn({
    data: copies.map(({ id }) => ({ submissionId: id, versionId: problem.versionId })),
    select: { id: true },
  });
  const ids = runs.map(({ id }) => id);
  await queue.add('grade', ids);
}
