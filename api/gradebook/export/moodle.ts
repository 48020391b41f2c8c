// Moodle's importer asks which column names the user and which grade item each other column fills.
// It reads every row after the first as a user, so there is no row of possible points.
import type { Cell } from '../../csv.ts';
import { makeTitlesDistinct } from './distinct-titles.ts';
import { roundPoints, type GradeSheet } from './grade-sheet.ts';

const HEADERS = ['Full name', 'ID number', 'Email address'];

/** The one spelling of "no grade" that both new and existing grade items accept. */
const NO_GRADE = { verbatim: '-' };

export function layOutForMoodle({ assignments, students }: GradeSheet): Cell[][] {
  const titles = assignments.map(({ title }) => title);
  return [
    [...HEADERS, ...makeTitlesDistinct(titles, HEADERS)],
    ...students.map(({ name, externalId, email, points }) => [
      name,
      externalId,
      email,
      ...points.map((each) => roundPoints(each) ?? NO_GRADE),
    ]),
  ];
}
