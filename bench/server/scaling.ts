// Two one-slot workers against one, on a queue that is already full. Left alone, a worker spreads
// over all cores, as the engine compiles and the next sandbox starts beside the run. So each is
// also held to a core of its own, which is what adding a machine is like.
import type { ProblemPackage } from '../../grader/index.ts';
import type { Installation } from './installation.ts';
import { listMix } from './mix.ts';
import type { Workload } from './workload.ts';

const WARM_UP = 30;
const TIMED = 70;

export async function measureScaling(
  site: Installation,
  workload: Workload,
  problems: ProblemPackage[],
): Promise<Record<string, number>> {
  async function time(cores: (number | undefined)[]): Promise<number> {
    await workload.submitAll(listMix(problems, WARM_UP + TIMED));
    const workers = await Promise.all(cores.map((core) => site.startWorker(1, core)));
    await workload.drain();
    await Promise.all(workers.map((worker) => worker.stop()));
    const [last, ...earlier] = await site.db.run.findMany({
      select: { finishedAt: true },
      orderBy: { finishedAt: 'desc' },
      take: TIMED + 1,
    });
    return Number(last.finishedAt) - Number(earlier.at(-1)!.finishedAt);
  }
  const anywhere = undefined;
  return {
    twoWorkersVsOne: (await time([0])) / (await time([0, 1])),
    twoUnpinnedWorkersVsOne: (await time([anywhere])) / (await time([anywhere, anywhere])),
  };
}
