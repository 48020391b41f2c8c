import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql } from '../api/graphql.ts';
import { isPending } from '../api/polling.ts';
import { useList } from '../api/use-list.ts';
import { useCourse } from '../shell/course.ts';
import { countOf, formatPercent } from '../text/numbers.ts';
import { Badge } from '../ui/badge.tsx';
import { Empty } from '../ui/empty.tsx';
import { More } from '../ui/more.tsx';
import { Table, type Column } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';
import { VerdictBadge } from './verdict-badge.tsx';

const historyQuery = graphql(`
  query History($course: String!, $problem: String, $after: String) {
    course(slug: $course) {
      submissions(mine: true, problem: $problem, after: $after) {
        nodes {
          id
          createdAt
          practice
          status
          verdict
          score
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
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export function HistoryTable({ problem }: { problem?: string }): ReactNode {
  const list = useList(
    historyQuery,
    { course: useCourse().slug, problem },
    ({ course }) => course.submissions,
    (item) => isPending(item),
  );
  if (list.items.length === 0) return <Empty title="Nothing handed in yet" />;
  const columns: Column<(typeof list.items)[number]>[] = [
    {
      title: 'When',
      cell: ({ id, createdAt }) => (
        <Link href={`/submissions/${id}`}>
          <Time at={createdAt} />
        </Link>
      ),
    },
    { title: 'Problem', cell: (run) => run.problem.title },
    {
      title: 'Result',
      cell: ({ comments, regradeRequests, ...result }) => (
        <span className="row">
          <VerdictBadge {...result} />
          {comments.length > 0 && <Badge tone="info">{countOf(comments.length, 'comment')}</Badge>}
          {regradeRequests.length > 0 && (
            <Badge tone="info">
              {regradeRequests.at(-1)?.reply ? 'Request answered' : 'Request open'}
            </Badge>
          )}
        </span>
      ),
    },
    {
      title: 'Score',
      kind: 'number',
      cell: ({ practice, score }) =>
        practice ? 'Practice' : score === null ? '–' : formatPercent(score),
    },
  ];
  return (
    <>
      <Table
        label="Runs"
        rows={list.items}
        columns={columns.filter(({ title }) => !problem || title !== 'Problem')}
      />
      <More list={list} />
    </>
  );
}
