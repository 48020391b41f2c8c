import { Refusal } from '../../../grader/faults.ts';
import { MAX_COLUMNS, MAX_LINES, MAX_UNPACKED_BYTES, MAX_WORKBOOK_CELLS } from './limits.ts';
import { cleanRows, refuseWidth, type TableRow } from './table.ts';
import { walkXml } from './xml.ts';

/** The limits hold for all sheets of a workbook together. */
export function createSheetReader(parts: Map<string, string>): (xml: string) => TableRow[] {
  const strings = readSharedStrings(parts.get('xl/sharedStrings.xml'));
  const formats = readNumberFormats(parts.get('xl/styles.xml'));
  const used = { rows: 0, cells: 0, characters: 0 };

  function store({ line, cells }: TableRow, column: number, text: string): void {
    if (column >= MAX_COLUMNS) refuseWidth(line);
    used.rows += Number(cells.length === 0);
    used.cells += Math.max(1, column + 1 - cells.length);
    // A shared string counts each time, since it is cleaned each time.
    used.characters += text.length;
    if (
      used.rows > MAX_LINES ||
      used.cells > MAX_WORKBOOK_CELLS ||
      used.characters > MAX_UNPACKED_BYTES
    ) {
      throw new Refusal("The workbook holds too much. Save the roster's sheet as CSV.");
    }
    cells[column] = text;
  }

  return (xml) => {
    const rows: TableRow[] = [];
    let row: TableRow = { line: 0, cells: [] };
    let cell = { column: -1, type: '', style: 0, value: '' };
    walkXml(xml, {
      open(tag, get) {
        if (tag === 'row') {
          row = { line: Number(/^\d{1,7}$/.exec(get('r') ?? '')?.[0] ?? row.line + 1), cells: [] };
          cell.column = -1;
        } else if (tag === 'c') {
          const column = parseColumn(get('r')) ?? cell.column + 1;
          cell = { column, type: get('t') ?? 'n', style: Number(get('s') ?? 0), value: '' };
        }
      },
      close(tag, text) {
        if (tag === 'v' || tag === 't') cell.value += text;
        else if (tag === 'row' && row.cells.length > 0) rows.push(row);
        else if (tag === 'c' && cell.value !== '') {
          const { column, type, style, value } = cell;
          if (type === 'n') store(row, column, showNumber(value, formats[style]));
          else store(row, column, unescapeText(type === 's' ? strings[Number(value)] : value));
        }
      },
    });
    return cleanRows(rows);
  };
}

/** "AB7" is in column 27, counted from 0. */
function parseColumn(reference = ''): number | null {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters ? [...letters].reduce((n, each) => n * 26 + parseInt(each, 36) - 9, 0) - 1 : null;
}

/** Follows formats of zeros and literal text, such as 00000, "S"000 and 000-000. */
function showNumber(value: string, format = ''): string {
  const number = Number(value);
  // A spreadsheet keeps 15 digits. The exponent marks a longer ID as damaged.
  if (number >= 1e15) return number.toExponential();
  const parts = format.match(/"[^"]*"|\\.|./g) ?? [];
  const zeros = parts.filter((part) => part === '0').length;
  const isPattern = zeros > 0 && parts.every((part) => /^["\\0 -]/.test(part));
  if (!isPattern || !/^\d+$/.test(String(number))) return String(number);
  const digits = [...String(number).padStart(zeros, '0')];
  const takeDigits = (left: number): string => digits.splice(0, digits.length - left).join('');
  let left = zeros;
  return parts
    .map((part) => (part === '0' ? takeDigits(--left) : part.replace(/^\\|"/g, '')))
    .join('');
}

function unescapeText(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

function readSharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  // Pronunciation guides follow the text that they explain.
  let isGuide = false;
  walkXml(xml, {
    open(tag) {
      if (tag === 'si') strings.push('');
      if (tag === 'si' || tag === 'rPh') isGuide = tag === 'rPh';
    },
    close(tag, text) {
      if (tag === 't' && !isGuide) strings[strings.length - 1] += text;
    },
  });
  return strings;
}

/** The custom number format of each cell style. */
function readNumberFormats(xml: string | undefined): (string | undefined)[] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: (string | undefined)[] = [];
  let inCellStyles = false;
  walkXml(xml, {
    open(tag, get) {
      if (tag === 'numFmt') codes.set(get('numFmtId'), get('formatCode')?.slice(0, 40));
      else if (tag === 'cellXfs') inCellStyles = true;
      else if (tag === 'xf' && inCellStyles) formats.push(codes.get(get('numFmtId')));
    },
  });
  return formats;
}
