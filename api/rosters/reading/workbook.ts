// Reads an .xlsx file: a ZIP archive with one XML part per sheet, whose cells point into a shared
// list of strings and a list of styles. Styles matter, since 7 in the format 000 is the ID "007".
import { Refusal } from '../../../grader/faults.ts';
import { quote } from '../../errors.ts';
import { isFullHeader } from './headers.ts';
import { MAX_HEADER_DEPTH, MAX_SHEETS } from './limits.ts';
import { createSheetReader } from './sheet.ts';
import { isAddress, type Table, type TableRow } from './table.ts';
import { unpackWorkbook } from './unpack.ts';
import { walkXml } from './xml.ts';

interface Sheet {
  name: string;
  rows: TableRow[];
}

export function readWorkbook(bytes: Uint8Array): Table {
  const sheets = readSheets(bytes).filter(({ rows }) => rows.length > 0);
  const keep = (test: (cells: string[]) => boolean): Sheet[] =>
    sheets.filter(({ rows }) => rows.slice(0, MAX_HEADER_DEPTH).some(({ cells }) => test(cells)));
  const choices = [keep(isFullHeader), keep((cells) => cells.some(isAddress)), sheets];
  const rosters = choices.find(({ length }) => length > 0) ?? [];
  if (rosters.length > 1) {
    const names = rosters.map(({ name }) => quote(name)).join(', ');
    throw new Refusal(`Several sheets could be the roster: ${names}. Hide or delete all but one.`);
  }
  return { rows: rosters.at(0)?.rows ?? [], isDelimited: false };
}

function readSheets(bytes: Uint8Array): Sheet[] {
  try {
    const parts = unpackWorkbook(bytes);
    const readSheet = createSheetReader(parts);
    return [...listVisibleSheets(parts)].map(([path, name]) => {
      const xml = parts.get(path);
      if (xml === undefined) throw new Error(`${path} is missing.`);
      return { name, rows: readSheet(xml) };
    });
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    throw new Refusal(
      'This file is damaged, or an archive other than .xlsx. Save the roster as CSV or .xlsx.',
      { cause },
    );
  }
}

/** The sheets' names by path. */
function listVisibleSheets(parts: Map<string, string>): Map<string, string> {
  const targets = new Map<string | undefined, string | undefined>();
  walkXml(parts.get('xl/_rels/workbook.xml.rels'), {
    open: (tag, get) => tag === 'Relationship' && targets.set(get('Id'), get('Target')),
  });
  const sheets = new Map<string, string>();
  walkXml(parts.get('xl/workbook.xml'), {
    open(tag, get) {
      if (tag !== 'sheet' || (get('state') ?? 'visible') !== 'visible') return;
      const target = targets.get(get('id')) ?? '';
      sheets.set(target.startsWith('/') ? target.slice(1) : `xl/${target}`, get('name') ?? '');
    },
  });
  if (sheets.size === 0) throw new Error('No sheet is listed.');
  if (sheets.size > MAX_SHEETS) {
    throw new Refusal(`The workbook has more than ${MAX_SHEETS} sheets. Save the roster as CSV.`);
  }
  return sheets;
}
