import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { RegradeAttempt } from '../regrades/regrade-attempt.tsx';
import { Outcome } from '../report/outcome.tsx';
import { CodeCard } from '../submission/code-card.tsx';
import { GradeCard } from '../submission/grade-card.tsx';
import { RegradeRequests } from '../submission/regrade-requests.tsx';
import { SubmissionLead } from '../submission/submission-lead.tsx';
import { useSubmission } from '../submission/use-submission.ts';
import { KeyLegend } from '../ui/key-legend.tsx';
import { Page } from '../ui/page.tsx';
import { useShortcuts } from '../ui/use-shortcuts.ts';
import { OverrideScore } from './override-score.tsx';
import { QueueSteps } from './queue-steps.tsx';
import { useQueue } from './use-queue.ts';

const KEYS = {
  j: 'next',
  k: 'previous',
  c: 'comment',
  o: 'override',
  r: 'reply',
  'Ctrl Enter': 'send',
  q: 'queue',
};

export default function ReviewPage(): ReactNode {
  const submission = useSubmission(useParams<{ id: string }>().id);
  const queue = useQueue();
  useShortcuts();
  const { id, author, problem, grade } = submission;
  const actions = grade && (
    <>
      <OverrideScore email={author.email} grade={grade} shortcut="o" />
      <RegradeAttempt submission={id} />
    </>
  );
  return (
    <Page
      title={problem.title}
      lead={<SubmissionLead submission={submission} />}
      actions={<QueueSteps queue={queue} current={submission} path="/review" />}
      width="wide"
    >
      <KeyLegend keys={KEYS} />
      <div className="halves">
        <div className="stack">
          <RegradeRequests submission={submission} />
          <CodeCard submission={submission} />
          <GradeCard submission={submission} actions={actions} />
        </div>
        <Outcome submission={submission} />
      </div>
    </Page>
  );
}
