import type { ReactNode } from 'react';
import type { Submission } from '../submission/use-submission.ts';
import { Banner } from './banner.tsx';
import { GradingProgress } from './grading-progress.tsx';
import { ReportView } from './report-view.tsx';

export function Outcome({ submission }: { submission: Submission }): ReactNode {
  const { id, status, report, fault } = submission;
  if (report) return <ReportView submission={id} report={report} />;
  if (status !== 'ERRORED') return <GradingProgress id={id} />;
  return (
    <Banner tone="warn" title="This could not be graded">
      <p>
        The fault lies with the problem or the platform, so it costs no attempt. Try again, or tell
        the course staff.
      </p>
      {fault && <pre>{fault}</pre>}
    </Banner>
  );
}
