import { suggestNearest } from '../../grader/index.ts';
import type { Database, Prisma, ProblemSet } from '../../platform/database.ts';
import { ApiError, quote } from '../errors.ts';

type SetWithProblems = Prisma.BundledSetGetPayload<{ include: { problems: true } }>;

/** Adding a set again moves its problems to the versions that ship now. No grade changes. */
export async function addBundledSet(
  db: Database,
  courseId: string,
  slug: string,
): Promise<ProblemSet> {
  const { title, position, problems } = await findBundledSet(db, slug);
  return db.$transaction(async (tx) => {
    const set = await tx.problemSet.upsert({
      where: { courseId_slug: { courseId, slug } },
      create: { courseId, slug, title, position },
      update: { title, position },
    });
    for (const { slug, position, versionId } of problems) {
      const data = { problemSetId: set.id, position, versionId };
      await tx.problem.upsert({
        where: { courseId_slug: { courseId, slug } },
        create: { courseId, slug, ...data },
        update: data,
      });
    }
    return set;
  });
}

async function findBundledSet(db: Database, slug: string): Promise<SetWithProblems> {
  const sets = await db.bundledSet.findMany({ include: { problems: true } });
  const set = sets.find((candidate) => candidate.slug === slug);
  if (set) return set;
  const slugs = sets.map((candidate) => candidate.slug);
  const advice =
    sets.length === 0
      ? ' Start a worker first: it installs them.'
      : suggestNearest(slug.slice(0, 100), slugs);
  throw new ApiError('NOT_FOUND', `There is no bundled set ${quote(slug)}.${advice}`);
}
