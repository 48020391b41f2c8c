import { ProblemFault, type BundledSet, type Grader } from '../grader/index.ts';
import type { Platform } from '../platform/index.ts';
import { storeVersion } from './store-version.ts';

/** Describing a new version costs a sandbox, so a few are done at once. */
const LANES = 3;

/** Records what this release ships. Courses keep the versions to which they are pinned. */
export async function installBundledSets(
  platform: Platform,
  grader: Grader,
  sets: BundledSet[],
): Promise<void> {
  const stored = await storeVersions(platform, grader, sets);
  await platform.db.$transaction(async (db) => {
    // Workers that start together take turns.
    await db.$executeRaw`LOCK TABLE "BundledSet" IN EXCLUSIVE MODE`;
    await db.bundledSet.deleteMany();
    await db.bundledSet.createMany({
      data: sets.map(({ slug, title }, position) => ({ slug, title, position })),
    });
    await db.bundledProblem.createMany({
      data: sets.flatMap((set) =>
        set.problems
          .filter(({ version }) => stored.has(version))
          .map(({ slug, version }, position) => ({
            slug,
            setSlug: set.slug,
            position,
            versionId: version,
          })),
      ),
    });
  });
}

/** Returns the versions that are sound. One broken problem must not stop a whole course. */
async function storeVersions(
  { db, log }: Platform,
  grader: Grader,
  sets: BundledSet[],
): Promise<Set<string>> {
  const stored = new Set<string>();
  const remaining = sets.flatMap((set) => set.problems).values();
  const runLane = async (): Promise<void> => {
    for (const problem of remaining) {
      try {
        await storeVersion(db, grader, problem);
        stored.add(problem.version);
      } catch (err) {
        if (!(err instanceof ProblemFault)) throw err;
        log.error({ err, problem: problem.slug }, 'left out a bundled problem that is broken');
      }
    }
  };
  await Promise.all(Array.from({ length: LANES }, runLane));
  return stored;
}
