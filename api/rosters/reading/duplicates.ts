import { quote } from '../../errors.ts';
import type { RosterRow, RowError } from './roster.ts';

const LABELS = {
  email: 'email address',
  externalId: 'student ID',
  lmsId: 'Canvas ID',
  name: 'name',
  section: 'section',
  login: 'login',
};
const FIELDS = Object.keys(LABELS) as (keyof typeof LABELS)[];
const UNIQUE_FIELDS = ['email', 'externalId', 'lmsId'] as const;

/** Identical rows count once. A row that contradicts an earlier one is an error. */
export function mergeDuplicates(students: RosterRow[]): { rows: RosterRow[]; errors: RowError[] } {
  const owners = new Map<string, RosterRow>();
  const rows: RosterRow[] = [];
  const errors: RowError[] = [];
  for (const row of students) {
    const fields = UNIQUE_FIELDS.filter((field) => row[field] !== null);
    const getOwner = (field: keyof RosterRow): RosterRow | undefined =>
      owners.get(`${field} ${row[field]}`);
    const shared = fields.find(getOwner);
    const earlier = shared && getOwner(shared);
    if (!earlier) {
      for (const field of fields) owners.set(`${field} ${row[field]}`, row);
      rows.push(row);
      continue;
    }
    const other = FIELDS.find((field) => row[field] !== earlier[field]);
    if (other === undefined) continue;
    errors.push({
      line: row.line,
      message: `Line ${earlier.line} has the same ${LABELS[shared]}, ${quote(row[shared] ?? '')}, with another ${LABELS[other]}. Correct or delete one of the rows.`,
    });
  }
  return { rows, errors };
}
