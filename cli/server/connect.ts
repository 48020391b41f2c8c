import { PlatformFault } from '../../grader/faults.ts';
import { openPlatform, type Platform } from '../../platform/index.ts';
import { createLog, type Log } from '../../platform/log.ts';
import { findEmbeddedPostgres, startEmbeddedPostgres } from '../../platform/postgres/embedded.ts';
import { readSettings } from '../../platform/settings.ts';
import { SetupError } from '../../platform/setup-error.ts';
import type { Lifetime } from './lifetime.ts';

/** What to do without DATABASE_URL: run the embedded database, or use that of a running `serve`. */
type Embedding = 'start' | 'join' | 'join-or-start';

export async function connect(
  lifetime: Lifetime,
  dataFolder: string,
  embedding: Embedding,
): Promise<Platform> {
  const settings = readSettings();
  const log = createLog(settings.logLevel);
  let { databaseUrl } = settings;
  if (embedding !== 'start') databaseUrl ??= await findEmbeddedPostgres(dataFolder);
  if (embedding !== 'join') databaseUrl ??= await startDatabase(lifetime, dataFolder, log);
  if (databaseUrl === undefined) {
    throw new SetupError(
      'There is no database. Set DATABASE_URL, or give --data the folder of a running ' +
        '`tailbound serve`.',
    );
  }
  return lifetime.own(await openPlatform({ databaseUrl, redisUrl: settings.redisUrl }, log));
}

async function startDatabase(lifetime: Lifetime, dataFolder: string, log: Log): Promise<string> {
  const postgres = lifetime.own(await startEmbeddedPostgres(dataFolder, log));
  void postgres.ended.then(() =>
    lifetime.fail(new PlatformFault('The embedded PostgreSQL stopped. Start Tailbound again.')),
  );
  return postgres.url;
}
