import pg from 'pg';
import { CONNECT_TIMEOUT_MS } from './database.ts';
import { SetupError } from './setup-error.ts';

/** Runs `work` on a connection of its own. Its end frees locks and undoes an open transaction. */
export async function withSession<T>(
  connectionString: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = await connect(connectionString);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

async function connect(connectionString: string): Promise<pg.Client> {
  try {
    const client = new pg.Client({ connectionString, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
    // A lost connection fails the next query too, and is reported there.
    await client.on('error', () => undefined).connect();
    return client;
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new SetupError(`Cannot connect to PostgreSQL: ${message || code}. Check DATABASE_URL.`);
  }
}
