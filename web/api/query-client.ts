import { QueryClient } from '@tanstack/react-query';
import { hasCode } from './request.ts';

export const queryClient = new QueryClient({
  defaultOptions: {
    // The server may be on this very machine, so being offline is no reason not to try.
    queries: {
      networkMode: 'always',
      refetchOnReconnect: true,
      retry: (failures, error) => failures < 1 && hasCode(error, 'UNREACHABLE'),
    },
    mutations: { networkMode: 'always' },
  },
});

/** Reads again whatever is on the page. Nearly any change can move a grade somewhere. */
export function refreshPage(): Promise<void> {
  return queryClient.invalidateQueries();
}
