// The PostgreSQL that runs when DATABASE_URL is unset. It lives exactly as long as the process
// that started it, so its own lock file also tells whether a data folder is in use.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../log.ts';
import { SetupError } from '../setup-error.ts';
import { findPostmaster, locateCluster, prepareCluster, readClusterUrl } from './cluster.ts';
import { prepareInstallation, removeCopy, type Installation } from './installation.ts';
import { startPostmaster, type RunningPostmaster } from './postmaster.ts';

/** How long a server whose parent was killed may take to begin, and to finish, shutting down. */
const NOTICE_MS = 2000;
const SHUTDOWN_MS = 60_000;
const START_TRIES = 5;

interface EmbeddedPostgres {
  url: string;
  ended: Promise<void>;
  close(): Promise<void>;
}

export async function startEmbeddedPostgres(
  dataFolder: string,
  log: Log,
): Promise<EmbeddedPostgres> {
  const cluster = locateCluster(dataFolder);
  await waitUntilFree(cluster);
  const installation = await prepareInstallation();
  try {
    await prepareCluster(cluster, installation);
    const server = await startWithRetries(cluster, installation, log);
    const ended = server.ended.then(() => removeCopy(installation));
    const url = await readClusterUrl(cluster, server.port);
    return { url, ended, close: () => server.stop().then(() => ended) };
  } catch (error) {
    await removeCopy(installation);
    throw error;
  }
}

/** The address of the database that another process is running on this folder, if one is. */
export async function findEmbeddedPostgres(dataFolder: string): Promise<string | undefined> {
  const cluster = locateCluster(dataFolder);
  const postmaster = await findPostmaster(cluster);
  return postmaster?.state === 'ready' ? readClusterUrl(cluster, postmaster.port) : undefined;
}

async function waitUntilFree(cluster: string): Promise<void> {
  for (let waited = 0; ; waited += 100) {
    const postmaster = await findPostmaster(cluster);
    if (!postmaster) return;
    if (waited >= (postmaster.state === 'stopping' ? SHUTDOWN_MS : NOTICE_MS)) {
      throw new SetupError(
        `The data folder ${join(cluster, '..')} is in use by another Tailbound, whose PostgreSQL ` +
          `is process ${postmaster.pid}. Stop that one, or choose another folder with --data.`,
      );
    }
    await sleep(100);
  }
}

/** A start can lose its port to another program, or meet the last children of a killed server. */
async function startWithRetries(
  cluster: string,
  installation: Installation,
  log: Log,
): Promise<RunningPostmaster> {
  for (let tries = 1; ; tries++) {
    try {
      return await startPostmaster(cluster, installation, log);
    } catch (error) {
      if (tries === START_TRIES) throw error;
    }
    await sleep(200 * tries);
    await waitUntilFree(cluster);
    // No server holds the lock, though PostgreSQL believes so of any process with the old id.
    await rm(join(cluster, 'postmaster.pid'), { force: true });
  }
}
