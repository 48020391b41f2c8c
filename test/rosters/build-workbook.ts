import { strToU8, zipSync } from 'fflate';

const escape = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** A cell is text, a number, or a number with a format. */
export function buildWorkbook(sheets, otherParts = {}) {
  const strings = [];
  const formats = [];
  const writeCell = (cell, place) => {
    if (cell === '') return '';
    if (typeof cell === 'string') {
      return `<c r="${place}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    }
    const style = cell.format ? formats.push(cell.format) : 0;
    return `<c r="${place}" s="${style}"><v>${cell.value ?? cell}</v></c>`;
  };
  const each = (items, write) => items.map((item, at) => write(item, at + 1)).join('');
  const writeRow = (cells, line) =>
    `<row r="${line}">${each(cells, (cell, n) => writeCell(cell, String.fromCharCode(64 + n) + line))}</row>`;
  const parts = {
    ...Object.fromEntries(
      sheets.map(({ rows }, at) => [
        `xl/worksheets/${at + 1}.xml`,
        `<worksheet><sheetData>${each(rows, writeRow)}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook><sheets>${each(sheets, ({ state = 'visible' }, n) => `<sheet name="Tab ${n}" state="${state}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(sheets, (_, n) => `<Relationship Id="r${n}" Target="worksheets/${n}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${each(strings, (text) => `<si><t>${escape(text)}</t></si>`)}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(formats, (code, n) => `<numFmt numFmtId="${163 + n}" formatCode="${escape(code)}"/>`)}</numFmts><cellXfs><xf numFmtId="0"/>${each(formats, (_, n) => `<xf numFmtId="${163 + n}"/>`)}</cellXfs></styleSheet>`,
    ...otherParts,
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level: 1, mtime: '2020-01-01' });
}
