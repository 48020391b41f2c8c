import { layOutForCanvas } from './canvas.ts';
import { writeCsv } from './csv.ts';
import type { GradeSheet } from './grade-sheet.ts';
import { layOutForMoodle } from './moodle.ts';
import { layOutPlainly } from './plain.ts';

export { writeCsv } from './csv.ts';
export type { GradeSheet } from './grade-sheet.ts';

export function exportGradebook(sheet: GradeSheet, layout: 'PLAIN' | 'CANVAS' | 'MOODLE'): string {
  switch (layout) {
    case 'PLAIN':
      // Without a byte-order mark, Excel reads UTF-8 as a legacy code page. Importers need none.
      return `\uFEFF${writeCsv(layOutPlainly(sheet))}`;
    case 'CANVAS':
      return writeCsv(layOutForCanvas(sheet));
    case 'MOODLE':
      return writeCsv(layOutForMoodle(sheet));
  }
}
