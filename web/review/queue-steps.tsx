import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { List } from '../api/use-list.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { useFilters } from '../ui/use-filters.ts';
import type { QueuedSubmission } from './use-queue.ts';

interface Props {
  queue: List<QueuedSubmission>;
  current: string;
}

/** The queue is in order of id, so steps still work once the present item has left it. */
export function QueueSteps({ queue, current }: Props): ReactNode {
  const [, navigate] = useLocation();
  const { search } = useFilters();
  async function step(direction: 'back' | 'on'): Promise<void> {
    let { items, hasMore } = queue;
    while (hasMore && !items.some(({ id }) => id > current)) {
      const more = await queue.loadMore();
      hasMore = more.length > items.length;
      items = more;
    }
    const next =
      direction === 'on'
        ? items.find(({ id }) => id > current)
        : items.findLast(({ id }) => id < current);
    navigate(`/review${next ? `/${next.id}` : ''}${search}`);
  }
  return (
    <>
      <Link className="button" href={`/review${search}`} aria-keyshortcuts="q">
        Queue
      </Link>
      <ActionButton aria-keyshortcuts="k" action={() => step('back')}>
        Previous
      </ActionButton>
      <ActionButton aria-keyshortcuts="j" action={() => step('on')}>
        Next
      </ActionButton>
    </>
  );
}
