// Decides which column holds what, from the caller's mapping, then the headers, then the shape.
import { Refusal } from '../../../grader/faults.ts';
import { quote } from '../../errors.ts';
import { findHeaderRow } from './header-row.ts';
import {
  countKnownHeaders,
  findColumns,
  foldHeader,
  HEADER_FIELDS,
  type HeaderField,
} from './headers.ts';
import type { RosterColumns } from './roster.ts';
import { isAddress, type TableRow } from './table.ts';

export type Field = HeaderField | 'lmsId';
export type Columns = Partial<Record<Field, number>>;

export interface Layout {
  name: 'Canvas' | 'Moodle' | 'Blackboard' | 'Gradescope' | 'Autolab' | 'Spreadsheet';
  header: TableRow | null;
  columns: Columns;
}

const AUTOLAB_COLUMNS = { email: 1, lastName: 2, firstName: 3, section: 10 };

const TELLTALE_HEADERS = [
  ['Canvas', ['sisloginid', 'sisuserid']],
  ['Gradescope', ['sid']],
  ['Moodle', ['idnumber', 'idnummer', 'numerodidentification', 'numerodeid']],
  ['Blackboard', ['username']],
] as const;

export function detectLayout(rows: TableRow[], mapping: RosterColumns): Layout {
  const given = Object.entries(mapping as Record<string, string | undefined>).flatMap(
    ([field, text]) => (text?.trim() ? [{ field: field as Field, text: text.trim() }] : []),
  );
  const header = findHeaderRow(
    rows,
    given.map(({ text }) => text).filter((text) => !isNumber(text)),
  );
  const headers = header?.cells ?? [];
  const body = rows.filter(({ line }) => line > (header?.line ?? 0));
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), headers.length);
  const refuse = (cause: string, fields: string): never => {
    const found = (header ?? rows[0]).cells.slice(0, 30).map(quote).join(', ');
    throw new Refusal(
      `${cause} ${header ? 'The headers are' : 'There is no header, and the first row is'} ${found}. Rename the headers, or map the column for ${fields} by its header or number.`,
    );
  };

  const columns: Columns = {};
  for (const { field, text } of given) {
    const matches = [...headers.keys()].filter(
      (at) => foldHeader(headers[at]) === foldHeader(text),
    );
    if (matches.length > 1) refuse(`Several columns are headed ${quote(text)}.`, field);
    const column = isNumber(text) ? Number(text) - 1 : (matches.at(0) ?? -1);
    if (column < 0 || column >= width) refuse(`There is no column ${quote(text)}.`, field);
    columns[field] = column;
  }

  const name = header ? nameLayout(headers) : isAutolab(rows) ? 'Autolab' : 'Spreadsheet';
  const taken = new Set(Object.values(columns));
  const free = headers.map((text, at) => (taken.has(at) ? '' : text));
  const canvasId = name === 'Canvas' ? headers.map(foldHeader).indexOf('id') : -1;
  if (canvasId >= 0) [columns.lmsId, free[canvasId]] = [canvasId, ''];

  const hasGivenName = columns.name !== undefined;
  const hasGivenParts = columns.firstName !== undefined && columns.lastName !== undefined;
  for (const field of HEADER_FIELDS) {
    if (field in columns || ((hasGivenName || hasGivenParts) && /name$/i.test(field))) continue;
    const [first, ...others] = findColumns(free, field);
    if (others.some((other) => body.some(({ cells }) => cells[other] !== cells[first]))) {
      if (field === 'role' || field === 'login') continue;
      refuse(`Several columns could hold ${field}.`, field);
    }
    if (first !== undefined) columns[field] = first;
  }
  if (name === 'Autolab')
    return {
      name,
      header,
      columns: {
        ...AUTOLAB_COLUMNS,
        ...(hasGivenName && { firstName: undefined, lastName: undefined }),
        ...columns,
      },
    };

  if (
    columns.name === undefined &&
    (columns.firstName === undefined || columns.lastName === undefined)
  ) {
    refuse('No column holds the whole name.', 'name (or firstName and lastName)');
  }
  if (columns.email === undefined) {
    const hasAddresses = (at: number): boolean => body.some(({ cells }) => isAddress(cells[at]));
    // Addresses made from logins would be a guess where the file has the real ones.
    const isOverlooked = [...headers.keys()].some((at) => at !== columns.login && hasAddresses(at));
    if (columns.login === undefined || isOverlooked)
      refuse('No column is known to hold the email address.', 'email');
  }
  const isBareList = given.every(({ text }) => isNumber(text)) && countKnownHeaders(headers) === 0;
  if (header && isBareList && !body.some(({ cells }) => cells.some(isAddress))) {
    refuse(`Line ${header.line} could be a header or a student.`, 'email');
  }
  return { name, header, columns };
}

function isNumber(text: string): boolean {
  return /^\d+$/.test(text);
}

function nameLayout(headers: string[]): Layout['name'] {
  const keys = headers.map(foldHeader);
  const found = TELLTALE_HEADERS.find(([, telltales]) =>
    telltales.some((key) => keys.includes(key)),
  );
  return found?.[0] ?? 'Spreadsheet';
}

/** A semester such as F26, then an address, in a row of eleven. */
function isAutolab(rows: TableRow[]): boolean {
  return rows.some(
    ({ cells }) =>
      cells.length >= 11 &&
      /^\p{L}+ ?\d+$/u.test(cells[0]) &&
      isAddress(cells[1]) &&
      cells.slice(11).every((cell) => cell === ''),
  );
}
