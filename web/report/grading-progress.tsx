import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useLive } from '../api/use-live.ts';
import { countOf } from '../text/numbers.ts';
import { Banner } from './banner.tsx';

const updates = graphql(`
  subscription SubmissionUpdated($id: ID!) {
    submissionUpdated(id: $id) {
      submission {
        status
      }
      progress {
        stage
        case
        casesDone
        caseCount
        trials
      }
    }
  }
`);

export function GradingProgress({ id }: { id: string }): ReactNode {
  const news = useLive(updates, id)?.submissionUpdated;
  const progress = news?.progress;
  const title = progress?.stage === 'REFERENCE' ? 'Running the reference' : 'Grading';
  return (
    <Banner
      tone="wait"
      title={news?.submission.status === 'QUEUED' ? 'Waiting for a worker' : title}
    >
      <p>
        {progress
          ? `${progress.casesDone} of ${countOf(progress.caseCount, 'case')} done · ${countOf(progress.trials, 'trial')} · now ${progress.case}`
          : 'It has arrived. You may leave this page.'}
      </p>
      <progress
        aria-label="Cases done"
        value={progress?.casesDone ?? 0}
        max={progress?.caseCount ?? 1}
      />
    </Banner>
  );
}
