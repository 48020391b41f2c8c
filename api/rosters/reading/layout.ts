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
type Columns = Partial<Record<Field, number>>;

export interface Layout {
  name: 'Canvas' | 'Moodle' | 'Blackboard' | 'Gradescope' | 'Autolab' | 'Spreadsheet';
  header: TableRow | null;
  columns: Columns;
}

const AUTOLAB_COLUMNS = { email: 1, section: 10 };
const AUTOLAB_NAME_PARTS = { lastName: 2, firstName: 3 };

const TELLTALE_HEADERS = [
  ['Canvas', ['sisloginid', 'sisuserid']],
  ['Gradescope', ['sid']],
  ['Moodle', ['idnumber', 'idnummer', 'numerodidentification', 'numerodeid']],
  ['Blackboard', ['username']],
] as const;

/** A column that the caller has mapped, by its header's text or by its number. */
interface GivenColumn {
  field: Field;
  text: string;
}

/** A table, divided at its header. */
interface Sheet {
  header: TableRow | null;
  headers: string[];
  body: TableRow[];
}

export function detectLayout(rows: TableRow[], mapping: RosterColumns): Layout {
  const given = Object.entries(mapping as Record<string, string | undefined>).flatMap(
    ([field, text]) => (text?.trim() ? [{ field: field as Field, text: text.trim() }] : []),
  );
  const wanted = given.map(({ text }) => text).filter((text) => !isNumber(text));
  const header = findHeaderRow(rows, wanted);
  const headers = header?.cells ?? [];
  const sheet = { header, headers, body: rows.filter(({ line }) => !header || line > header.line) };
  const name = header ? nameLayout(headers) : isAutolab(rows) ? 'Autolab' : 'Spreadsheet';
  const columns = addKnownColumns(sheet, name, placeGivenColumns(sheet, given));
  if (name === 'Autolab') return { name, header, columns: addAutolabColumns(columns) };

  requireNameAndEmail(sheet, columns);
  const isBareList = wanted.length === 0 && countKnownHeaders(headers) === 0;
  if (header && isBareList && !sheet.body.some(({ cells }) => cells.some(isAddress))) {
    refuse(sheet, `Line ${header.line} could be a header or a student.`, 'email');
  }
  return { name, header, columns };
}

function placeGivenColumns(sheet: Sheet, given: GivenColumn[]): Columns {
  const { headers, body } = sheet;
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), headers.length);
  const columns: Columns = {};
  for (const { field, text } of given) {
    const key = foldHeader(text);
    const matches = [...headers.keys()].filter((at) => foldHeader(headers[at]) === key);
    if (matches.length > 1) refuse(sheet, `Several columns are headed ${quote(text)}.`, field);
    const column = isNumber(text) ? Number(text) - 1 : (matches.at(0) ?? -1);
    if (column < 0 || column >= width) refuse(sheet, `There is no column ${quote(text)}.`, field);
    columns[field] = column;
  }
  return columns;
}

/** Adds the columns whose headers say what they hold. */
function addKnownColumns(sheet: Sheet, name: Layout['name'], given: Columns): Columns {
  const { headers, body } = sheet;
  const columns = { ...given };
  const canvasId = name === 'Canvas' ? headers.map(foldHeader).indexOf('id') : -1;
  if (canvasId >= 0) columns.lmsId = canvasId;
  const taken = new Set(Object.values(columns));
  const free = headers.map((text, at) => (taken.has(at) ? '' : text));
  for (const field of HEADER_FIELDS) {
    if (field in columns || (hasWholeName(given) && /name$/i.test(field))) continue;
    const [first, ...others] = findColumns(free, field);
    if (others.some((other) => body.some(({ cells }) => cells[other] !== cells[first]))) {
      if (field === 'role' || field === 'login') continue;
      refuse(sheet, `Several columns could hold ${field}.`, field);
    }
    if (first !== undefined) columns[field] = first;
  }
  return columns;
}

function addAutolabColumns(given: Columns): Columns {
  const nameParts = given.name === undefined ? AUTOLAB_NAME_PARTS : {};
  return { ...AUTOLAB_COLUMNS, ...nameParts, ...given };
}

function requireNameAndEmail(sheet: Sheet, columns: Columns): void {
  if (!hasWholeName(columns)) {
    refuse(sheet, 'No column holds the whole name.', 'name (or firstName and lastName)');
  }
  if (columns.email !== undefined) return;
  const { headers, body } = sheet;
  const hasAddresses = (at: number): boolean => body.some(({ cells }) => isAddress(cells[at]));
  // Addresses made from logins would be a guess where the file has the real ones.
  const isOverlooked = [...headers.keys()].some((at) => at !== columns.login && hasAddresses(at));
  if (columns.login === undefined || isOverlooked) {
    refuse(sheet, 'No column is known to hold the email address.', 'email');
  }
}

function hasWholeName({ name, firstName, lastName }: Columns): boolean {
  return name !== undefined || (firstName !== undefined && lastName !== undefined);
}

function refuse({ header, body }: Sheet, cause: string, fields: string): never {
  const found = (header ?? body[0]).cells.slice(0, 30).map(quote).join(', ');
  throw new Refusal(
    `${cause} ${header ? 'The headers are' : 'There is no header, and the first row is'} ${found}. Rename the headers, or map the column for ${fields} by its header or number.`,
  );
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
