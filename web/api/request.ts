import { print } from '@0no-co/graphql.web';
import type { Operation } from './graphql.ts';
import { awaitRenewal } from './renewal.ts';

export class RequestError extends Error {
  /** The API's error code, or UNREACHABLE. */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof RequestError && error.code === code;
}

interface Answer<Data> {
  data: Data;
  errors?: { message: string; extensions: { code: string } }[];
}

export async function sendJson<Data>(method: string, path: string, body: object): Promise<Data> {
  const headers = { 'Content-Type': 'application/json' };
  const { data, errors } = await fetch(path, { method, headers, body: JSON.stringify(body) })
    .then((response) => response.json() as Promise<Answer<Data>>)
    .catch(() => {
      const advice = 'The server cannot be reached. Check your connection, and try again.';
      throw new RequestError('UNREACHABLE', advice);
    });
  if (errors) throw new RequestError(errors[0].extensions.code, errors[0].message);
  return data;
}

export function requestOnce<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  return sendJson('POST', '/graphql', { query: print(operation), variables });
}

/** If the sign-in has expired, this waits until it is renewed and then goes on. */
export async function request<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  try {
    return await requestOnce(operation, variables);
  } catch (error) {
    if (!hasCode(error, 'UNAUTHENTICATED')) throw error;
    await awaitRenewal();
    return requestOnce(operation, variables);
  }
}
