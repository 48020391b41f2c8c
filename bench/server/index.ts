// The server on an idle day, in a burst, with more workers, and behind a long queue.
import { availableParallelism } from 'node:os';
import type { ProblemPackage } from '../../grader/index.ts';
import { measureBacklog } from './backlog.ts';
import { measureBurst } from './burst.ts';
import { measureIdle } from './idle.ts';
import { withInstallation } from './installation.ts';
import { measureScaling } from './scaling.ts';
import { Workload } from './workload.ts';

export function measureServer(problems: ProblemPackage[]): Promise<Record<string, number>> {
  return withInstallation(async (site) => {
    const workload = new Workload(site, problems);
    const worker = await site.startWorker(availableParallelism());
    // The first grading of each problem also samples its reference.
    await workload.submitMix(problems.length);
    await workload.drain();
    const idle = await measureIdle(workload, problems);
    const burst = await measureBurst(site, workload, worker);
    await worker.stop();
    const scaling = await measureScaling(site, workload, 2 * problems.length);
    return { ...idle, ...burst, ...scaling, ...(await measureBacklog(site, workload)) };
  });
}
