import { suggestNearest } from '../../grader/index.ts';
import type { Problem, ProblemSet, Queries } from '../../platform/database.ts';
import { matchVisibleSets, type Onlooker } from '../assignments/visibility.ts';
import { ApiError, quote } from '../errors.ts';

type Searcher = Onlooker & { db: Queries };

/** The error for an unknown slug suggests the nearest among those that the viewer may see. */
export async function findProblem(
  searcher: Searcher,
  course: string,
  slug: string,
): Promise<Problem> {
  const where = { course: { slug: course }, problemSet: matchVisibleSets(searcher) };
  return pickBySlug(await searcher.db.problem.findMany({ where }), course, 'problem', slug);
}

export async function findProblemSet(
  searcher: Searcher,
  course: string,
  slug: string,
): Promise<ProblemSet> {
  const where = { course: { slug: course }, ...matchVisibleSets(searcher) };
  return pickBySlug(await searcher.db.problemSet.findMany({ where }), course, 'problem set', slug);
}

function pickBySlug<Row extends { slug: string }>(
  rows: Row[],
  course: string,
  noun: string,
  slug: string,
): Row {
  const row = rows.find((candidate) => candidate.slug === slug);
  if (row) return row;
  const suggestion = suggestNearest(
    slug.slice(0, 100),
    rows.map((candidate) => candidate.slug),
  );
  throw new ApiError(
    'NOT_FOUND',
    `The course ${quote(course)} has no ${noun} ${quote(slug)}.${suggestion}`,
  );
}
