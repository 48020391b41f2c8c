import { normalizeText, ProblemFault, type BundledSet, type Grader } from '../grader/index.ts';
import { readBundledQuestions } from '../grader/questions/index.ts';
import type { Platform } from '../platform/index.ts';
import { hashQuestionFile, storeQuestions } from './store-question.ts';
import { storeVersion } from './store-version.ts';

/** Records what this release ships. Courses keep the versions to which they are pinned. */
export async function installBundledSets(
  platform: Platform,
  grader: Grader,
  sets: BundledSet[],
): Promise<void> {
  const stored = await storeVersions(platform, grader, sets);
  const questions = await storeBundledQuestions(platform, sets);
  await platform.db.$transaction(async (db) => {
    // Workers that start together take turns.
    await db.$executeRaw`LOCK TABLE "BundledSet" IN EXCLUSIVE MODE`;
    await db.bundledSet.deleteMany();
    await db.bundledSet.createMany({
      data: sets.map(({ slug, title }, position) => ({ slug, title, position })),
    });
    await db.bundledProblem.createMany({
      data: sets.flatMap((set) =>
        [
          ...set.problems
            .filter(({ version }) => stored.has(version))
            .map(({ slug, version }) => ({ slug, versionId: version, kind: 'CODE' as const })),
          ...questions
            .filter(({ setSlug }) => setSlug === set.slug)
            .map(({ slug, version }) => ({ slug, versionId: version, kind: 'QUESTION' as const })),
        ].map((item, position) => ({ ...item, setSlug: set.slug, position })),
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
  const problems = sets.flatMap((set) => set.problems);
  const where = { id: { in: problems.map(({ version }) => version) } };
  const known = await db.problemVersion.findMany({ where, select: { id: true } });
  const stored = new Set(known.map(({ id }) => id));
  const fresh = problems.filter(({ version }) => !stored.has(version));
  for (const [at, described] of (await grader.describeBundled(fresh)).entries()) {
    const problem = fresh[at];
    if (described instanceof ProblemFault) {
      log.error({ err: described, problem: problem.slug }, 'left out a broken bundled problem');
      continue;
    }
    await storeVersion(db, problem, described);
    stored.add(problem.version);
  }
  return stored;
}

async function storeBundledQuestions(
  { db }: Platform,
  sets: BundledSet[],
): Promise<{ setSlug: string; slug: string; version: string }[]> {
  const bySet = await readBundledQuestions();
  const files = sets.flatMap((set) =>
    (bySet.get(set.slug) ?? []).map(({ question, text: saved }) => {
      const text = normalizeText(saved);
      const version = hashQuestionFile(text);
      return { setSlug: set.slug, slug: question.slug, version, text, question };
    }),
  );
  await storeQuestions(db, files);
  return files;
}
