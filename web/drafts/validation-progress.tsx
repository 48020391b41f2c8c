import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useLive } from '../api/use-live.ts';

const updates = graphql(`
  subscription ValidationUpdated($id: ID!) {
    validationUpdated(id: $id) {
      progress {
        step
        stepsDone
        stepCount
      }
    }
  }
`);

export function ValidationProgress({ id }: { id: string }): ReactNode {
  const progress = useLive(updates, id)?.validationUpdated.progress;
  return (
    <div>
      <p className="muted">{progress ? `Grading ${progress.step}` : 'Starting…'}</p>
      <progress
        aria-label="Steps done"
        value={progress?.stepsDone ?? 0}
        max={progress?.stepCount ?? 1}
      />
    </div>
  );
}
