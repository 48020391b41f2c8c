import { print } from '@0no-co/graphql.web';
import { useSuspenseInfiniteQuery } from '@tanstack/react-query';
import type { Operation } from './graphql.ts';
import { choosePause } from './polling.ts';
import { request } from './request.ts';

interface Connection<Item> {
  nodes: Item[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export interface List<Item> {
  items: Item[];
  hasMore: boolean;
  /** Resolves to all items so far. */
  loadMore(): Promise<Item[]>;
}

/** Reads a connection page by page. The query must take `$after`. */
export function useList<Data, Variables, Item>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  findConnection: (data: Data) => Connection<Item>,
  pollWhileAny?: (item: NoInfer<Item>) => boolean,
): List<Item> {
  const { data, hasNextPage, fetchNextPage } = useSuspenseInfiniteQuery({
    queryKey: [print(operation), variables],
    queryFn: async ({ pageParam }) =>
      findConnection(await request(operation, { ...variables, after: pageParam })),
    initialPageParam: null as string | null,
    getNextPageParam: ({ pageInfo }) => (pageInfo.hasNextPage ? pageInfo.endCursor : null),
    refetchInterval: ({ state }) =>
      pollWhileAny && state.data?.pages.some(({ nodes }) => nodes.some(pollWhileAny))
        ? choosePause(state.dataUpdateCount)
        : false,
  });
  return {
    items: data.pages.flatMap(({ nodes }) => nodes),
    hasMore: hasNextPage,
    async loadMore() {
      const next = await fetchNextPage({ throwOnError: true });
      return next.data?.pages.flatMap(({ nodes }) => nodes) ?? [];
    },
  };
}
