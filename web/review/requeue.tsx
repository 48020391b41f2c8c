import type { ReactNode } from 'react';
import { change } from '../api/change.ts';
import { graphql } from '../api/graphql.ts';
import { useCourse } from '../shell/course.ts';
import { ActionButton } from '../ui/action-button.tsx';

const requeue = graphql(`
  mutation RequeueSubmissions($input: RequeueSubmissionsInput!) {
    requeueSubmissions(input: $input)
  }
`);

export function Requeue({ submission }: { submission: string }): ReactNode {
  const course = useCourse().slug;
  return (
    <ActionButton action={() => change(requeue, { course, submission })}>Grade again</ActionButton>
  );
}
