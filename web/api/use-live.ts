import { print } from '@0no-co/graphql.web';
import { createClient } from 'graphql-ws/client';
import { useEffect, useState } from 'react';
import type { Operation } from './graphql.ts';
import { refreshPage } from './query-client.ts';

const client = createClient({ url: `${location.origin.replace(/^http/, 'ws')}/graphql` });

/**
 * The latest news of a job, or null. The page is read again when the job ends. Callers also poll,
 * so a socket that is blocked or dropped costs only the detail.
 */
export function useLive<Data>(operation: Operation<Data, { id: string }>, id: string): Data | null {
  const [news, setNews] = useState<Data | null>(null);
  useEffect(
    () =>
      client.subscribe<Data>(
        { query: print(operation), variables: { id } },
        {
          next: ({ data }) => setNews(data ?? null),
          error: () => setNews(null),
          complete: () => void refreshPage(),
        },
      ),
    [operation, id],
  );
  return news;
}
