import { graphql, type ResultOf } from '../api/graphql.ts';
import { useList, type List } from '../api/use-list.ts';
import { useCourse } from '../shell/course.ts';
import { summaryFragment } from '../submission/summary.ts';
import { useFilters } from '../ui/use-filters.ts';

const queueQuery = graphql(
  `
    query ReviewQueue(
      $course: String!
      $after: String
      $problem: String
      $section: String
      $email: String
      $verdict: Verdict
      $status: SubmissionStatus
      $borderline: Boolean
      $openRequest: Boolean
    ) {
      course(slug: $course) {
        reviewQueue(
          first: 50
          after: $after
          problem: $problem
          section: $section
          email: $email
          verdict: $verdict
          status: $status
          borderline: $borderline
          openRequest: $openRequest
        ) {
          nodes {
            ...Summary
            author {
              name
              email
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [summaryFragment],
);

export const VERDICTS = [
  'PASS',
  'FAIL',
  'COMPILE_ERROR',
  'RUNTIME_ERROR',
  'TIME_LIMIT',
  'MEMORY_LIMIT',
] as const;

export type QueuedSubmission = ResultOf<
  typeof queueQuery
>['course']['reviewQueue']['nodes'][number];

/** The queue under the filters in the address. */
export function useQueue(): List<QueuedSubmission> {
  const { get } = useFilters();
  const variables = {
    course: useCourse().slug,
    problem: get('problem'),
    section: get('section'),
    email: get('email'),
    verdict: VERDICTS.find((verdict) => verdict === get('result')),
    status: (['AWAITING_REVIEW', 'ERRORED'] as const).find((status) => status === get('result')),
    borderline: get('only') === 'borderline' || null,
    openRequest: get('only') === 'requests' || null,
  };
  return useList(queueQuery, variables, ({ course }) => course.reviewQueue);
}
