// Bytes become a table (delimited.ts, workbook.ts), its headers a layout (layout.ts), and each row
// a student or an error (student.ts). What is unclear is reported, never guessed.
import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { Refusal } from '../../../grader/faults.ts';
import { quote } from '../../errors.ts';
import { decodeRoster } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { mergeDuplicates } from './duplicates.ts';
import { detectLayout, type Layout } from './layout.ts';
import { MAX_ROSTER_BYTES, MAX_STUDENTS } from './limits.ts';
import type { Roster, RosterOptions, RosterRow, RowError } from './roster.ts';
import { createShapeCheck } from './row-shape.ts';
import { readStudent } from './student.ts';
import { isAddress, type Table, type TableRow } from './table.ts';
import { readWorkbook } from './workbook.ts';

export { MAX_ROSTER_BYTES } from './limits.ts';
export type { Roster, RosterRow } from './roster.ts';

/** Throws a Refusal if the file as a whole cannot be read. */
export async function readRoster(bytes: Uint8Array, options: RosterOptions = {}): Promise<Roster> {
  const emailDomain = parseDomain(options.emailDomain);
  const table = readTable(bytes);
  if (table.rows.length === 0) throw new Refusal('The file is empty. Export the roster again.');
  await yieldToEventLoop();
  const layout = detectLayout(table.rows, options.columns ?? {});
  const results = readRows(table, layout, emailDomain);
  const { rows, errors } = mergeDuplicates(results.filter((result) => 'email' in result));
  if (rows.length === 0 && emailDomain === null) requireDomainForLogins(table, layout);
  if (results.length === 0) {
    throw new Refusal('The file lists no students. Export the roster again.');
  }
  const { externalId, section } = layout.columns;
  return {
    layout: layout.name,
    rows,
    errors: [...results.filter((result) => 'message' in result), ...errors].sort(
      (a, b) => a.line - b.line,
    ),
    has: { externalId: externalId !== undefined, section: section !== undefined },
  };
}

function readTable(bytes: Uint8Array): Table {
  if (bytes.length > MAX_ROSTER_BYTES) {
    throw new Refusal(
      `The file is larger than ${MAX_ROSTER_BYTES / 2 ** 20} MiB. Delete the columns that the roster does not need.`,
    );
  }
  const buffer = Buffer.from(bytes);
  const signature = buffer.toString('hex', 0, 4);
  if (signature === 'd0cf11e0') {
    throw new Refusal(
      'This is an Excel 97 workbook, or one with a password. Save it as CSV or .xlsx, without a password.',
    );
  }
  return signature === '504b0304' ? readWorkbook(buffer) : readDelimited(decodeRoster(buffer));
}

function readRows(
  table: Table,
  layout: Layout,
  emailDomain: string | null,
): (RosterRow | RowError)[] {
  const { header, columns } = layout;
  const start =
    header?.line ?? table.rows.find(({ cells }) => cells.filter(Boolean).length > 1)?.line ?? 0;
  const headerText = header?.cells.join();
  // Sorting a sheet can move students above the header.
  const isComplete = ({ cells }: TableRow): boolean =>
    isAddress(cells[columns.email ?? columns.login ?? -1]) &&
    cells.filter(Boolean).length >= Math.min(3, header?.cells.length ?? 0);
  const strays = table.rows.filter((row) => row.line < start && isComplete(row));
  const body = table.rows.filter(({ line, cells }) => line >= start && cells.join() !== headerText);
  // Canvas adds up to three rows that are no students.
  if (body.length > MAX_STUDENTS + (layout.name === 'Canvas' ? 3 : 0)) {
    throw new Refusal(`The file has more than ${MAX_STUDENTS} rows. Split the course.`);
  }
  const checkShape = createShapeCheck(body, layout);
  return [
    ...strays.map(({ line }) => ({
      line,
      message: 'This row stands above the header. Move or delete it.',
    })),
    ...body.flatMap((row) => {
      const student = readStudent(row, layout, emailDomain);
      const message = student && table.isDelimited ? checkShape(row) : null;
      return message === null ? (student ?? []) : { line: row.line, message };
    }),
  ];
}

function parseDomain(text = ''): string | null {
  const domain = text.trim().toLowerCase().replace(/^@/, '');
  if (domain === '') return null;
  if (domain.length <= 253 && /^[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u.test(domain)) return domain;
  throw new Refusal(`${quote(text)} is not an email domain. Give one such as "example.edu".`);
}

/** One message serves better than the same error on every row. */
function requireDomainForLogins(table: Table, layout: Layout): void {
  if (layout.columns.email !== undefined) return;
  if (readRows(table, layout, 'example.edu').some((result) => 'email' in result)) {
    throw new Refusal(
      'The file has logins but no email addresses. Give the email domain that completes them, such as "example.edu".',
    );
  }
}
