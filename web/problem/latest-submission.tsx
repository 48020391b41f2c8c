import { useEffect, useRef, type ReactNode } from 'react';
import type { LineMark } from '../code/line-mark.ts';
import { listMarks } from '../report/list-marks.ts';
import { Outcome } from '../report/outcome.tsx';
import { useSubmission } from '../submission/use-submission.ts';

interface Props {
  id: string;
  code: string;
  onMarks(marks: LineMark[]): void;
}

export function LatestSubmission({ id, code, onMarks }: Props): ReactNode {
  const submission = useSubmission(id);
  const host = useRef<HTMLDivElement>(null);
  const { report } = submission;
  // Line numbers mean nothing in code that has changed since.
  const isCurrent = submission.source === code;
  useEffect(() => onMarks(isCurrent ? listMarks(report) : []), [isCurrent, report, onMarks]);
  useEffect(() => {
    host.current?.querySelector('.verdict')?.scrollIntoView({ block: 'nearest' });
  }, [report]);
  return (
    <div ref={host}>
      <Outcome submission={submission} />
    </div>
  );
}
