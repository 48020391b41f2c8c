// The CPU time of grading with no server around it, the start of sandboxes included.
import { availableParallelism, cpus } from 'node:os';
import pLimit from 'p-limit';
import { Grader } from '../../grader/index.ts';
import { sum } from '../../grader/kit/math/lists.ts';
import type { Work } from './mix.ts';

const SECRET = 'benchmark';

export async function measureMeanGradingCpuMs(mix: Work[]): Promise<number> {
  const grader = await Grader.start();
  const limit = pLimit(availableParallelism());
  try {
    const problems = new Set(mix.map(({ problem }) => problem));
    await limit.map(problems, (problem) => grader.sampleReference(problem, SECRET));
    const before = readCpuMs();
    await limit.map(mix, (work) => grader.grade({ ...work, secret: SECRET }));
    return (readCpuMs() - before) / mix.length;
  } finally {
    await grader.close();
  }
}

/** The whole machine's, since the compiler and the kernel's own threads work for a run too. */
function readCpuMs(): number {
  return sum(cpus().map(({ times }) => times.user + times.nice + times.sys + times.irq));
}
