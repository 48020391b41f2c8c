import { graphql, type ResultOf } from '../api/graphql.ts';

/** What a list of submissions shows of each. */
export const summaryFragment = graphql(`
  fragment Summary on Submission {
    id
    createdAt
    practice
    status
    verdict
    score
    lateDays
    problem {
      title
      kind
    }
    comments {
      id
    }
    regradeRequests {
      reply
    }
  }
`);

export type Summary = ResultOf<typeof summaryFragment>;
