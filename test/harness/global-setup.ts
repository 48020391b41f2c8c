// One PostgreSQL for the whole run, in a folder and on a port of its own.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openPlatform } from '../../platform/index.ts';
import { createLog } from '../../platform/log.ts';
import { startEmbeddedPostgres } from '../../platform/postgres/embedded.ts';
import { createDatabase, runSql, TEMPLATE } from './database.ts';

export default async function setUp() {
  const log = createLog('error');
  const folder = await mkdtemp(join(tmpdir(), 'tailbound-test-'));
  const postgres = await startEmbeddedPostgres(folder, log);
  process.env.TAILBOUND_TEST_POSTGRES = postgres.url;
  globalThis.stopTestPostgres = async () => {
    await postgres.close();
    await rm(folder, { recursive: true });
  };

  await runSql(postgres.url, 'ALTER SYSTEM SET fsync = off');
  await runSql(postgres.url, 'SELECT pg_reload_conf()');
  const databaseUrl = await createDatabase({ name: TEMPLATE, isEmpty: true });
  await (await openPlatform({ databaseUrl }, log)).close();
}
