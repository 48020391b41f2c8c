import { z } from 'zod';
import type { ProblemPackage } from '../grader/index.ts';
import type { Database } from '../platform/database.ts';

export const filesSchema = z.record(z.string(), z.string());

/** What the grader needs to know of a run. */
export interface LoadedRun {
  problem: ProblemPackage;
  source: string;
  practice: boolean;
}

export async function loadRun(db: Database, id: string): Promise<LoadedRun> {
  const { version, submission } = await db.run.findUniqueOrThrow({
    where: { id },
    select: {
      version: { select: { id: true, files: true } },
      submission: { select: { source: true, practice: true, problem: { select: { slug: true } } } },
    },
  });
  const files = filesSchema.parse(version.files);
  return {
    problem: { slug: submission.problem.slug, version: version.id, files },
    source: submission.source,
    practice: submission.practice,
  };
}
