import { suggestNearest } from '../../grader/index.ts';
import type { Queries } from '../../platform/database.ts';
import type { CourseChange } from '../audit/change-course.ts';
import { ApiError, quote } from '../errors.ts';
import { MAX_SECTIONS } from '../limits.ts';

/** For filters: no name gives no id. */
export async function findSectionId(
  db: Queries,
  courseId: string,
  name: string | null | undefined,
): Promise<string | undefined> {
  if (name == null) return undefined;
  const sections = await db.section.findMany({ where: { courseId } });
  const section = sections.find((candidate) => candidate.name === name);
  if (section) return section.id;
  const names = sections.map((each) => each.name);
  const suggestion = suggestNearest(name, names);
  throw new ApiError('NOT_FOUND', `The course has no section ${quote(name)}.${suggestion}`);
}

export function checkSectionCount(count: number): void {
  if (count <= MAX_SECTIONS) return;
  throw new ApiError(
    'BAD_USER_INPUT',
    `A course can have at most ${MAX_SECTIONS} sections, and this would make ${count}.`,
  );
}

/** Creates those that are missing, and returns the ids of all of the course's, by name. */
export async function ensureSections(
  { tx, course }: CourseChange,
  names: string[],
): Promise<Map<string | null, string>> {
  const data = [...new Set(names)].map((name) => ({ courseId: course.id, name }));
  await tx.section.createMany({ data, skipDuplicates: true });
  const sections = await tx.section.findMany({ where: { courseId: course.id } });
  checkSectionCount(sections.length);
  return new Map(sections.map(({ name, id }) => [name, id]));
}
