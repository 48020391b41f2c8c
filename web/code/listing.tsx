import { Fragment, useMemo, type ReactNode } from 'react';
import { highlightLines } from './highlight-lines.tsx';

interface Props {
  source: string;
  /** A class for a line, and what to show beneath it. Lines count from 1. */
  decorate(line: number): { className?: string; below?: ReactNode };
  /** Makes the numbers buttons that begin a comment. */
  onComment?(line: number): void;
}

/** Code to read, with line numbers. */
export function Listing({ source, decorate, onComment }: Props): ReactNode {
  const lines = useMemo(() => highlightLines(source), [source]);
  return (
    <div className="listing">
      {lines.map((pieces, index) => {
        const line = index + 1;
        const { className = '', below } = decorate(line);
        return (
          <Fragment key={line}>
            <div className={`line ${className}`} data-line={line}>
              {onComment ? (
                // Not a tab stop each: the comment form has a field for the line.
                <button
                  className="line-number"
                  tabIndex={-1}
                  aria-label={`Comment on line ${line}`}
                  onClick={() => onComment(line)}
                >
                  {line}
                </button>
              ) : (
                <span className="line-number">{line}</span>
              )}
              <code>{pieces}</code>
            </div>
            {below}
          </Fragment>
        );
      })}
    </div>
  );
}
