import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { VerdictBadge } from '../submission/verdict-badge.tsx';
import { countOf, formatPercent } from '../text/numbers.ts';
import { Badge } from '../ui/badge.tsx';
import { Empty } from '../ui/empty.tsx';
import { More } from '../ui/more.tsx';
import { Person } from '../ui/person.tsx';
import { Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';
import { useFilters } from '../ui/use-filters.ts';
import { useQueue } from './use-queue.ts';

export function QueueTable(): ReactNode {
  const queue = useQueue();
  const { search } = useFilters();
  if (queue.items.length === 0) {
    return (
      <Empty title="Nothing to review">
        {search ? 'No attempt matches these filters.' : 'Attempts appear here as students submit.'}
      </Empty>
    );
  }
  return (
    <>
      <Table
        label="Attempts"
        rows={queue.items}
        getKey={({ id }) => id}
        columns={[
          {
            title: 'Student',
            cell: ({ id, author }) => (
              <Person
                name={<Link href={`/review/${id}${search}`}>{author.name}</Link>}
                email={author.email}
              />
            ),
          },
          { title: 'Problem', cell: ({ problem }) => problem.title },
          { title: 'Arrived', cell: ({ createdAt }) => <Time at={createdAt} /> },
          {
            title: 'Result',
            cell: ({ lateDays, comments, regradeRequests, ...result }) => (
              <span className="row">
                <VerdictBadge {...result} />
                {!!lateDays && <Badge tone="warn">Late</Badge>}
                {regradeRequests.some(({ reply }) => reply === null) && (
                  <Badge tone="warn">Request</Badge>
                )}
                {comments.length > 0 && (
                  <Badge tone="info">{countOf(comments.length, 'comment')}</Badge>
                )}
              </span>
            ),
          },
          {
            title: 'Score',
            kind: 'number',
            cell: ({ score }) => (score === null ? '–' : formatPercent(score)),
          },
        ]}
      />
      <More list={queue} />
    </>
  );
}
