// The server under an idle day, a burst, more workers, and a long queue.
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { awaitVerdict } from '../../cli/client/await-verdict.ts';
import { request } from '../../cli/client/request.ts';
import type { ProblemPackage } from '../../grader/index.ts';
import { median, quantile } from '../averages.ts';
import { withInstallation, type Installation } from './installation.ts';
import { readProcessUse } from './process-use.ts';
import { Workload } from './workload.ts';

type Figures = Record<string, number>;

const BURST = 1000;
const SAMPLE = 80;
const READ = '{ course(slug: "demo") { problemSets { slug problems { slug title } } } }';
const CORES = availableParallelism();

export function measureServer(problems: ProblemPackage[]): Promise<Figures> {
  return withInstallation(async (site) => {
    const workload = new Workload(site, problems);
    return {
      ...(await measureIdleAndBurst(site, workload, problems)),
      ...(await measureScaling(site, workload)),
      ...(await measureBacklog(site, workload)),
    };
  });
}

async function measureIdleAndBurst(
  site: Installation,
  workload: Workload,
  problems: ProblemPackage[],
): Promise<Figures> {
  const worker = await site.startWorker(CORES);
  // Samples the references.
  await workload.submitMix(problems.length);
  await workload.drain();

  const [totals, extras]: number[][] = [[], []];
  for (const problem of [...problems, ...problems]) {
    await sleep(500);
    const startedAt = performance.now();
    const { id, student } = await workload.submit(problem, problem.files['reference.ts']);
    const { report } = await awaitVerdict(site.students[student], id, () => {});
    totals.push(performance.now() - startedAt);
    extras.push(totals.at(-1)! - report!.timing.wallMs);
  }

  const [before, startedAt] = [await readProcessUse(worker.pid), performance.now()];
  const [reads, memory]: number[][] = [[], []];
  async function look(): Promise<void> {
    const askedAt = performance.now();
    await request(site.students[0], z.unknown(), READ);
    reads.push(performance.now() - askedAt);
    memory.push((await readProcessUse(worker.pid)).residentMib);
  }
  const submitting = workload.submitMix(BURST);
  await sleep(1000);
  await Promise.all([submitting, workload.drain(0, look)]);
  await workload.drain(0, look);
  const [after, burstMs] = [await readProcessUse(worker.pid), performance.now() - startedAt];
  await worker.stop();

  const gradingCpuMs = (after.childrenCpuMs - before.childrenCpuMs) / BURST;
  return {
    submitToVerdictMs: median(totals),
    serverAddsMs: median(extras),
    burstPerSecond: BURST / (burstMs / 1000),
    gradingCpuMs,
    workerCpuMs: (after.ownCpuMs - before.ownCpuMs) / BURST,
    burstShareOfIdeal: (gradingCpuMs * BURST) / CORES / burstMs,
    burstReadP95Ms: quantile(reads, 0.95),
    burstWorkerMibFirstHalf: Math.max(...memory.slice(0, memory.length >> 1)),
    burstWorkerMibSecondHalf: Math.max(...memory.slice(memory.length >> 1)),
  };
}

async function measureScaling(site: Installation, workload: Workload): Promise<Figures> {
  async function time(workerCount: number): Promise<{ ms: number; cpuMs: number }> {
    const workers = await Promise.all(
      Array.from({ length: workerCount }, () => site.startWorker(1)),
    );
    const startedAt = performance.now();
    await workload.submitMix(SAMPLE);
    await workload.drain();
    const ms = performance.now() - startedAt;
    const { childrenCpuMs } = await readProcessUse(workers[0].pid);
    await Promise.all(workers.map((worker) => worker.stop()));
    return { ms, cpuMs: childrenCpuMs };
  }
  const [one, two] = [await time(1), await time(2)];
  return { twoWorkersVsOne: one.ms / two.ms, coresUsedByOneWorker: one.cpuMs / one.ms };
}

/** Times the same sample at the head of a short and of a long queue. The rest is never graded. */
async function measureBacklog(site: Installation, workload: Workload): Promise<Figures> {
  async function time(length: number): Promise<{ ms: number; mib: number }> {
    await copySubmissions(site, length - (await workload.countUnfinished()));
    const worker = await site.startWorker(CORES);
    const [startedAt, waiting] = [performance.now(), await workload.countUnfinished()];
    await workload.drain(waiting - SAMPLE);
    const ms = performance.now() - startedAt;
    const { residentMib } = await readProcessUse(worker.pid);
    await worker.stop();
    return { ms, mib: residentMib };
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
  const copies = await db.submission.createManyAndReturn({
    data: Array.from({ length: count }, (_, at) => {
      return { courseId, problemId, authorId, source: `${source}\nexport const again = ${at};` };
    }),
    select: { id: true },
  });
  const runs = await db.run.createManyAndReturn({
    data: copies.map(({ id }) => ({ submissionId: id, versionId: problem.versionId })),
    select: { id: true },
  });
  await queue.add(
    'grade',
    runs.map(({ id }) => id),
  );
}
