import { z } from 'zod';
import { PlatformFault, Refusal } from '../../grader/faults.ts';
import { formatCommand } from '../format-command.ts';
import { toPrintable } from '../text/printable.ts';
import { isOnThisMachine } from './this-machine.ts';

export interface Server {
  url: string;
  token?: string;
}

const TIMEOUT_MS = 60_000;

const responseSchema = z.object({
  data: z.unknown().optional(),
  errors: z
    .array(z.object({ message: z.string(), extensions: z.object({ code: z.string() }) }))
    .optional(),
});

/** Throws a Refusal if the server turns the request down, and a PlatformFault if it fails. */
export async function request<Data>(
  server: Server,
  dataSchema: z.ZodType<Data>,
  query: string,
  variables: object = {},
): Promise<Data> {
  const response = await post(server, JSON.stringify({ query, variables }));
  const body = responseSchema.safeParse(await response.json().catch(() => null)).data;
  const error = body?.errors?.[0];
  if (error) throw explainError(server, error.extensions.code, toPrintable(error.message));
  const { data } = dataSchema.safeParse(body?.data);
  if (data !== undefined) return data;
  throw new PlatformFault(
    `${server.url} does not answer as Tailbound does (HTTP ${response.status}). Check the address.`,
  );
}

async function post({ url, token }: Server, body: string): Promise<Response> {
  const headers = new Headers({ 'Content-Type': 'application/json' });
  if (token) headers.set('Authorization', `Bearer ${token}`);
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    // Following a redirect could hand a password to another server.
    return await fetch(`${url}/graphql`, {
      method: 'POST',
      headers,
      body,
      signal,
      redirect: 'manual',
    });
  } catch (error) {
    const { cause, message } = error as Error & { cause?: { code?: string } };
    const advice = isOnThisMachine(url)
      ? `Check the address, or start a server with \`${formatCommand('serve')}\`.`
      : 'Check the address and your connection, and try again.';
    throw new PlatformFault(
      `Cannot reach Tailbound at ${url} (${cause?.code ?? message}). ${advice}`,
    );
  }
}

function explainError({ url, token }: Server, code: string, message: string): Error {
  if (code === 'INTERNAL_SERVER_ERROR') return new PlatformFault(message);
  if (code !== 'UNAUTHENTICATED' || !token) return new Refusal(message);
  const login = formatCommand('login', '--url', url);
  return new Refusal(`Your token is wrong, has expired or was revoked. Run \`${login}\`.`);
}
