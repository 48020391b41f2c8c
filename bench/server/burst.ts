// Many submissions at once, while a student keeps reading the course.
import { z } from 'zod';
import { request } from '../../cli/client/request.ts';
import { quantile } from '../averages.ts';
import type { Installation, Running } from './installation.ts';
import type { Work } from './mix.ts';
import { readDatabaseUse, readProcessUse } from './process-use.ts';
import type { Workload } from './workload.ts';

const READ = '{ course(slug: "demo") { problemSets { slug problems { slug title } } } }';

export async function measureBurst(
  site: Installation,
  workload: Workload,
  worker: Running,
  mix: Work[],
): Promise<Record<string, number>> {
  const readTimes: number[] = [];
  const memory: number[] = [];
  async function look(): Promise<void> {
    const askedAt = performance.now();
    await request(site.students[0], z.unknown(), READ);
    readTimes.push(performance.now() - askedAt);
    memory.push((await readProcessUse(worker.pid)).residentMib);
  }

  const [before, startedAt] = [await readCosts(site, worker), performance.now()];
  let isSubmitting = true;
  await Promise.all([
    workload.submitAll(mix).finally(() => (isSubmitting = false)),
    workload.drain({ meanwhile: look, isFilling: () => isSubmitting }),
  ]);
  const [after, burstMs] = [await readCosts(site, worker), performance.now() - startedAt];

  const each = Object.fromEntries(
    Object.keys(after).map((name) => [name, (after[name] - before[name]) / mix.length]),
  );
  return {
    burstPerSecond: mix.length / (burstMs / 1000),
    ...each,
    burstReadP95Ms: quantile(readTimes, 0.95),
    burstWorkerMibFirstHalf: Math.max(...memory.slice(0, memory.length / 2)),
    burstWorkerMibSecondHalf: Math.max(...memory.slice(memory.length / 2)),
  };
}

async function readCosts(site: Installation, worker: Running): Promise<Record<string, number>> {
  const { ownCpuMs, childrenCpuMs } = await readProcessUse(worker.pid);
  const database = await readDatabaseUse(site.db);
  return {
    sandboxCpuMs: childrenCpuMs,
    workerCpuMs: ownCpuMs,
    apiCpuMs: (await readProcessUse(site.apiPid)).ownCpuMs,
    databaseCpuMs: database.cpuMs,
    storedKib: database.bytes / 1024,
  };
}
