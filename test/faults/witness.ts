// A trigger in the test's database. It notes every write of a result, so that one which is written
// twice shows, and it can hold those writes up, so that a fault surely meets a job in hand.
import pg from 'pg';
import { runSql } from '../harness/database.ts';
import { waitFor } from '../harness/wait-for.ts';

const GATE = 7;

export function installWitness(databaseUrl) {
  return runSql(
    databaseUrl,
    `CREATE TABLE written (run uuid);
    CREATE FUNCTION witness() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      PERFORM pg_advisory_xact_lock_shared(${GATE});
      INSERT INTO written VALUES (NEW.id);
      RETURN NEW;
    END $$;
    CREATE TRIGGER witness AFTER UPDATE ON "Run" FOR EACH ROW
      WHEN (NEW."finishedAt" IS NOT NULL OR OLD."finishedAt" IS NOT NULL)
      EXECUTE FUNCTION witness()`,
  );
}

export const holdResults = (databaseUrl) =>
  holdLock(databaseUrl, `SELECT pg_advisory_xact_lock(${GATE})`);

export async function holdLock(databaseUrl, statement) {
  const client = new pg.Client(databaseUrl).on('error', () => undefined);
  await client.connect();
  await client.query(`BEGIN; ${statement}`);
  const waiters =
    'FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))';
  return {
    waitForWaiter: () => waitFor(async () => (await client.query(`SELECT ${waiters}`)).rowCount),
    /** PostgreSQL would otherwise carry out the statement of a client that has died meanwhile. */
    dropWaiters: () => client.query(`SELECT pg_terminate_backend(pid, 60000) ${waiters}`),
    release: () => client.end(),
  };
}
