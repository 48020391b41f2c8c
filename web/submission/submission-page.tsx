import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { Outcome } from '../report/outcome.tsx';
import { Page } from '../ui/page.tsx';
import { CodeCard } from './code-card.tsx';
import { EditAgain } from './edit-again.tsx';
import { GradeCard } from './grade-card.tsx';
import { RegradeRequests } from './regrade-requests.tsx';
import { SubmissionLead } from './submission-lead.tsx';
import { useSubmission } from './use-submission.ts';

export default function SubmissionPage(): ReactNode {
  const submission = useSubmission(useParams<{ id: string }>().id);
  return (
    <Page
      title={submission.problem.title}
      lead={<SubmissionLead submission={submission} />}
      actions={<EditAgain submission={submission} />}
      width="wide"
    >
      <div className="halves">
        <Outcome submission={submission} />
        <div className="stack">
          <CodeCard submission={submission} />
          <GradeCard submission={submission} />
          <RegradeRequests submission={submission} />
        </div>
      </div>
    </Page>
  );
}
