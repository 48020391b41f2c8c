import { print } from '@0no-co/graphql.web';
import { useSuspenseQuery } from '@tanstack/react-query';
import type { Operation } from './graphql.ts';
import { choosePause } from './polling.ts';
import { request } from './request.ts';

/** Runs a query. The nearest `Pane` shows the wait or the error. */
export function useRead<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  pollWhile?: (data: Data) => boolean,
): Data {
  return useSuspenseQuery({
    queryKey: [print(operation), variables],
    queryFn: () => request(operation, variables),
    refetchInterval: ({ state }) =>
      state.data && pollWhile?.(state.data) ? choosePause(state.dataUpdateCount) : false,
  }).data;
}
