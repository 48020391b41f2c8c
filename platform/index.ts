import { createDatabase, type Database } from './database.ts';
import { Events } from './events.ts';
import type { Log } from './log.ts';
import { migrate } from './migrate.ts';
import { openQueue, type JobQueue, type QueueSettings } from './queue.ts';

/** What the API and the worker share. They speak to each other through nothing else. */
export interface Platform {
  db: Database;
  queue: JobQueue;
  events: Events;
  log: Log;
  close(): Promise<void>;
}

/** Connects, and brings the database up to date. Any number of processes may do so at once. */
export async function openPlatform(settings: QueueSettings, log: Log): Promise<Platform> {
  await migrate(settings.databaseUrl);
  const queue = await openQueue(settings, log);
  const db = createDatabase(settings.databaseUrl, log);
  const events = new Events(settings.databaseUrl, db, log);
  await events.listen();
  return {
    db,
    queue,
    events,
    log,
    async close() {
      await Promise.all([events.close(), queue.close()]);
      await db.$disconnect();
    },
  };
}
