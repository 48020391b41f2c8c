import type { LineMark } from '../code/line-mark.ts';
import type { Report } from './report.ts';

/** The lines that a report blames. */
export function listMarks(report: Report | null): LineMark[] {
  if (report === null) return [];
  const counterexamples = report.checks
    .flatMap(({ evidence }) => evidence)
    .map((evidence) => (evidence.__typename === 'AlwaysEvidence' ? evidence.counterexample : null));
  return [report.error, ...counterexamples].flatMap((finding) =>
    finding?.location ? [{ line: finding.location.line, message: finding.message }] : [],
  );
}
