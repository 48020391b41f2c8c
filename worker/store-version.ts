import type { Grader, ProblemPackage } from '../grader/index.ts';
import type { Database } from '../platform/database.ts';
import { toStorableJson } from '../platform/storable.ts';

/** The one way by which a problem package enters the database. Throws a ProblemFault. */
export async function storeVersion(
  db: Database,
  grader: Grader,
  problem: ProblemPackage,
): Promise<void> {
  if (await db.problemVersion.count({ where: { id: problem.version } })) return;
  const description = toStorableJson(await grader.describe(problem));
  await db.problemVersion.createMany({
    data: { id: problem.version, files: problem.files, title: description.title, description },
    skipDuplicates: true,
  });
}
