import { typescriptLanguage } from '@codemirror/lang-javascript';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import type { ReactNode } from 'react';

/** The lines of a source, in the same colours as in the editor. */
export function highlightLines(source: string): ReactNode[][] {
  const text = source.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const lines: ReactNode[][] = [[]];
  highlightCode(
    text,
    typescriptLanguage.parser.parse(text),
    classHighlighter,
    (piece, className) => {
      const line = lines[lines.length - 1];
      line.push(
        className ? (
          <span key={line.length} className={className}>
            {piece}
          </span>
        ) : (
          piece
        ),
      );
    },
    () => lines.push([]),
  );
  return lines;
}
