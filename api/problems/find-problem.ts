import { suggestNearest } from '../../grader/index.ts';
import type { Problem, Queries } from '../../platform/database.ts';
import { ApiError, quote } from '../errors.ts';

/** The error for an unknown slug suggests the nearest. */
export async function findProblem(db: Queries, course: string, slug: string): Promise<Problem> {
  const problems = await db.problem.findMany({ where: { course: { slug: course } } });
  const problem = problems.find((candidate) => candidate.slug === slug);
  if (problem) return problem;
  const slugs = problems.map((candidate) => candidate.slug);
  const suggestion = suggestNearest(slug.slice(0, 100), slugs);
  const message = `The course ${quote(course)} has no problem ${quote(slug)}.${suggestion}`;
  throw new ApiError('NOT_FOUND', message);
}
