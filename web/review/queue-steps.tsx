import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { List } from '../api/use-list.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { useFilters } from '../ui/use-filters.ts';

interface Place {
  id: string;
}

interface Props {
  queue: List<Place>;
  current: Place;
  /** The queue's own address. */
  path: string;
}

/** The queue is in order of id, so steps still work once the present item has left it. */
export function QueueSteps({ queue, current, path }: Props): ReactNode {
  const [, navigate] = useLocation();
  const { search } = useFilters();
  const isLater = (item: Place): boolean => item.id > current.id;
  const isEarlier = (item: Place): boolean => item.id < current.id;
  async function step(choose: (items: Place[]) => Place | undefined): Promise<void> {
    let { items, hasMore } = queue;
    while (hasMore && !items.some(isLater)) {
      const more = await queue.loadMore();
      [items, hasMore] = [more, more.length > items.length];
    }
    const next = choose(items);
    navigate(`${path}${next ? `/${next.id}` : ''}${search}`);
  }
  return (
    <>
      <Link className="button" href={path + search} aria-keyshortcuts="q">
        Queue
      </Link>
      <ActionButton aria-keyshortcuts="k" action={() => step((items) => items.findLast(isEarlier))}>
        Previous
      </ActionButton>
      <ActionButton aria-keyshortcuts="j" action={() => step((items) => items.find(isLater))}>
        Next
      </ActionButton>
    </>
  );
}
