import type { Location, SolutionError } from '../../grader/report.ts';
import { toPrintable } from './printable.ts';
import { wrap } from './style.ts';

export function formatLocation(location: Location | null, indent: number): string[] {
  if (location === null) return [];
  const margin = `${' '.repeat(indent)}line ${location.line} | `;
  const isInView = location.column <= location.text.length + 1;
  const caret = `${'| '.padStart(margin.length)}${'^'.padStart(Math.min(location.column, 300))}`;
  return [margin + toPrintable(location.text), ...(isInView ? [caret] : [])];
}

export function formatSolutionError({ message, location }: SolutionError): string[] {
  return [...wrap(message, 2), ...formatLocation(location, 2)];
}
