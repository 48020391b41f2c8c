import { stringify } from 'csv-stringify/sync';

/** `verbatim` is for an importer's own symbols, never for users' text. */
export type Cell = string | number | null | { verbatim: string };

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function writeCsv(rows: Cell[][]): string {
  return stringify(rows, {
    record_delimiter: 'windows',
    // Where the list separator is a semicolon, an unquoted one would start a cell of its own.
    quoted_match: /[;\t\r\n]/,
    // The library's own escaping would turn negative numbers into text.
    cast: {
      string: (text) => (/^([\t\r]|\s*[=+\-@＝＋－＠])/.test(text) ? `'${text}` : text),
      object: ({ verbatim }) => String(verbatim),
    },
  });
}

/** Without a byte-order mark, Excel reads UTF-8 as a legacy code page. Importers need none. */
export function writeSpreadsheetCsv(rows: Cell[][]): string {
  return `\uFEFF${writeCsv(rows)}`;
}
