// Two one-slot workers against one. Left alone, a worker spreads over all cores, as the engine
// compiles and the next sandbox starts beside the run. So each is also held to a core of its own,
// which is what adding a machine is like.
import type { Installation } from './installation.ts';
import type { Work } from './mix.ts';
import type { Workload } from './workload.ts';

export async function measureScaling(
  site: Installation,
  workload: Workload,
  makeMix: () => Work[],
): Promise<Record<string, number>> {
  async function time(cores: (number | undefined)[]): Promise<number> {
    const workers = await Promise.all(cores.map((core) => site.startWorker(1, core)));
    const startedAt = performance.now();
    await workload.submitAll(makeMix());
    await workload.drain();
    const elapsedMs = performance.now() - startedAt;
    await Promise.all(workers.map((worker) => worker.stop()));
    return elapsedMs;
  }
  const anywhere = undefined;
  return {
    twoWorkersVsOne: (await time([0])) / (await time([0, 1])),
    twoUnpinnedWorkersVsOne: (await time([anywhere])) / (await time([anywhere, anywhere])),
  };
}
