// Two one-slot workers against one, on a queue that is already full. Left alone, a worker spreads
// over all cores, as the engine compiles and the next sandbox starts beside the run. So each is
// also held to a core of its own, which is what adding a machine is like.
import type { ProblemPackage } from '../../grader/index.ts';
import type { Installation } from './installation.ts';
import { listMix } from './mix.ts';
import type { Workload } from './workload.ts';

const WARM_UP = 20;
const TIMED = 60;

/** One for each worker. */
type Cores = (number | undefined)[];

export async function measureScaling(
  site: Installation,
  workload: Workload,
  problems: ProblemPackage[],
): Promise<Record<string, number>> {
  async function time(cores: Cores): Promise<number> {
    await workload.submitAll(listMix(problems, WARM_UP + TIMED + 2));
    const workers = await Promise.all(cores.map((core) => site.startWorker(1, core)));
    await workload.drain();
    await Promise.all(workers.map((worker) => worker.stop()));
    // The last two are left out, as one worker may have nothing left to do.
    const [last, ...earlier] = await site.db.run.findMany({
      select: { finishedAt: true },
      orderBy: { finishedAt: 'desc' },
      skip: 2,
      take: TIMED + 1,
    });
    return Number(last.finishedAt) - Number(earlier.at(-1)!.finishedAt);
  }
  /** In this order, a machine that drifts in speed favours neither. */
  async function compare(one: Cores, two: Cores): Promise<number> {
    const times = [await time(one), await time(two), await time(two), await time(one)];
    return (times[0] + times[3]) / (times[1] + times[2]);
  }
  const anywhere = undefined;
  return {
    twoWorkersVsOne: await compare([0], [0, 1]),
    twoUnpinnedWorkersVsOne: await compare([anywhere], [anywhere, anywhere]),
  };
}
