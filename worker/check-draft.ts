// Both checks store a version that is sound, so that publishing only has to point at it.
import type { ProblemPackage, Verification, VerifyProgress } from '../grader/index.ts';
import { parseQuestion } from '../grader/questions/index.ts';
import type { JobContext } from './job.ts';
import { storeQuestions } from './store-question.ts';
import { storeVersion } from './store-version.ts';

/** Those of `tailbound verify --seeds 3`, so that an author can reproduce every defect. */
const SEEDS = ['local', 'local-2', 'local-3'];

export async function checkPackage(
  { db, grader, signal }: JobContext,
  problem: ProblemPackage,
  onProgress: (progress: VerifyProgress) => void,
): Promise<Verification> {
  const result = await grader.verify({
    problem,
    seeds: SEEDS,
    calibrate: true,
    signal,
    onProgress,
  });
  if (result.defects.length === 0) await storeVersion(db, problem, await grader.describe(problem));
  return result;
}

export async function checkQuestion(
  { db }: JobContext,
  { slug, version, files }: ProblemPackage,
): Promise<Verification> {
  const [[file, text]] = Object.entries(files);
  const parsed = parseQuestion(slug, text);
  if (parsed.ok) await storeQuestions(db, [{ version, text, question: parsed.question }]);
  const defects = parsed.ok ? [] : parsed.defects.map((defect) => ({ file, ...defect }));
  return { slug, version, defects, warnings: [], runs: [], calibration: null };
}
