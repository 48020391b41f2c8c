// The CPU time of grading with no server around it: the grader's own, and its sandboxes' whole lives.
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { Grader } from '../../grader/index.ts';
import type { Work } from './mix.ts';
import { readProcessUse } from './process-use.ts';

const SECRET = 'benchmark';

export async function measureMeanGradingCpuMs(mix: Work[]): Promise<number> {
  const grader = await Grader.start();
  const limit = pLimit(availableParallelism());
  try {
    const problems = new Set(mix.map(({ problem }) => problem));
    await limit.map(problems, (problem) => grader.sampleReference(problem, SECRET));
    const before = await readCpuMs();
    await limit.map(mix, (work) => grader.grade({ ...work, secret: SECRET }));
    return ((await readCpuMs()) - before) / mix.length;
  } finally {
    await grader.close();
  }
}

async function readCpuMs(): Promise<number> {
  const { ownCpuMs, childrenCpuMs } = await readProcessUse(process.pid);
  return ownCpuMs + childrenCpuMs;
}
