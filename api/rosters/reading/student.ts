import { z } from 'zod';
import { quote } from '../../errors.ts';
import { lineSchema } from '../../inputs.ts';
import { foldHeader } from './headers.ts';
import type { Field, Layout } from './layout.ts';
import { joinName } from './names.ts';
import type { RosterRow, RowError } from './roster.ts';
import { isAddress, type TableRow } from './table.ts';

const STAFF_ROLE =
  /^(ta|teachingassistant|instructor|teacher|noneditingteacher|reader|grader|observer|designer|dozent(in)?|trainer(in)?|tutor(in)?|enseignante?|profesora?)$/;

/** Stricter than an account's address: a typing slip here would invite nobody. */
const addressSchema = z
  .string()
  .max(254)
  .regex(/^[\p{L}\p{N}!#$%&'*+/=?^_`{}~.-]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u);

/** Null for a row that is known to be no student. */
export function readStudent(
  { line, cells }: TableRow,
  layout: Layout,
  emailDomain: string | null,
): RosterRow | RowError | null {
  const get = (field: Field): string => cells[layout.columns[field] ?? -1] ?? '';
  const isRemark = Object.values(layout.columns).every((column = -1) => !cells[column]);
  if ((isRemark && !cells.some(isAddress)) || isNoStudent(get, layout)) return null;
  const name = joinName(
    get('name'),
    get('firstName'),
    `${get('lastName')} ${get('secondLastName')}`.trim(),
  );
  const written = (layout.columns.email === undefined ? get('login') : get('email')).toLowerCase();
  const address = /<([^<>]+)>$/.exec(written)?.[1] ?? written.replace(/^mailto:/, '');
  const isLogin = address !== '' && !address.includes('@');
  const row = {
    line,
    name,
    email: isLogin && emailDomain ? `${address}@${emailDomain}` : address,
    externalId: get('externalId') || null,
    section: get('section') || null,
    lmsId: get('lmsId') || null,
    login: get('login') || null,
  };
  const message = findFault(row);
  return message === null ? row : { line, message };
}

function isNoStudent(get: (field: Field) => string, layout: Layout): boolean {
  if (STAFF_ROLE.test(foldHeader(get('role'))) || /_previewuser$/i.test(get('login'))) return true;
  if (layout.name !== 'Canvas' || get('externalId') !== '') return false;
  const name = foldHeader(get('name') + get('lastName') + get('firstName'));
  const isNote =
    get('lmsId') + get('login') + get('email') === '' && /^(pointspossible)?$/.test(name);
  // The test student's name is translated, but its login is always a hash.
  return isNote || /^[\da-f]{40}$/i.test(get('login')) || /^(studenttest|teststudent)$/.test(name);
}

function findFault({ name, email, externalId, section, lmsId, login }: RosterRow): string | null {
  if (email === '') return 'The email address is missing. Fill it in, or delete the row.';
  if (!addressSchema.safeParse(email).success) {
    return `${quote(email)} is not an email address. Correct it${email.includes('@') ? '' : ', or give an email domain'}.`;
  }
  if (name === '') return 'The name is missing. Fill it in.';
  const texts = { name, 'student ID': externalId, section, 'Canvas ID': lmsId, login };
  for (const [label, text] of Object.entries(texts)) {
    if (text === null) continue;
    const cause = lineSchema.safeParse(text).error?.issues[0].message ?? findDamage(label, text);
    if (cause !== null) return `The ${label} ${quote(text)} ${cause}.`;
  }
  return null;
}

function findDamage(label: string, text: string): string | null {
  // UTF-8 that was once read as Windows-1252 has "Ã¼" for "ü".
  if (/\uFFFD|[ÃÂÄÅ][\u00A1-\u00BF‚„†‡ˆ‰‹‘“”•˜™›œŸ]|â€/.test(text)) {
    return 'was garbled by a wrong encoding. Export the file again as UTF-8';
  }
  if (/#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!)/.test(text)) {
    return 'is a failed formula. Enter the value';
  }
  if (label.endsWith('ID') && /^\d([.,]\d+)?e\+\d+$/i.test(text)) {
    return 'was rounded by a spreadsheet. Format the column as text and enter the IDs again';
  }
  return null;
}
