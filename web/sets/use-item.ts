import { useRead } from '../api/use-read.ts';
import { useCourse } from '../shell/course.ts';
import { setsQuery, type ItemGrade, type SetGrade } from './grades.ts';

export interface PlacedItem {
  set: SetGrade;
  item: ItemGrade;
  /** Why an attempt would be refused, if it would. */
  obstacle: string | null;
}

/** The viewer's own deadline and grade for one problem or question. */
export function useItem(slug: string): PlacedItem | null {
  const course = useCourse();
  for (const set of useRead(setsQuery, { course: course.slug }).course.viewerGrades.sets) {
    const item = set.items.find((candidate) => candidate.slug === slug);
    if (item) return { set, item, obstacle: course.isStaff ? null : findObstacle(set, item) };
  }
  return null;
}

function findObstacle(set: SetGrade, item: ItemGrade): string | null {
  if (set.isClosed) return 'This set has closed.';
  return item.attemptsLeft === 0 ? 'You have no attempts left.' : null;
}
