import { lazy, type ReactNode } from 'react';
import { Outcome } from '../report/outcome.tsx';
import { Pane } from '../ui/pane.tsx';
import { CodeCard } from './code-card.tsx';
import { GradeCard } from './grade-card.tsx';
import { RegradeRequests } from './regrade-requests.tsx';
import type { Submission } from './use-submission.ts';

const AnswerView = lazy(() => import('../questions/answer-view.tsx'));

interface Props {
  submission: Submission;
  gradeActions?: ReactNode;
}

export function SubmissionView({ submission, gradeActions }: Props): ReactNode {
  const grading = (
    <>
      <GradeCard submission={submission} actions={gradeActions} />
      <RegradeRequests submission={submission} />
    </>
  );
  if (submission.question) {
    return (
      <Pane>
        <AnswerView submission={submission} question={submission.question}>
          {grading}
        </AnswerView>
      </Pane>
    );
  }
  return (
    <div className="halves">
      <Outcome submission={submission} />
      <div className="stack">
        <CodeCard submission={submission} />
        {grading}
      </div>
    </div>
  );
}
