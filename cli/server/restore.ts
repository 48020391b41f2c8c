import { createReadStream } from 'node:fs';
import { readBackup } from '../../platform/backup/read-backup.ts';
import { restoreBackup } from '../../platform/backup/restore-backup.ts';
import { findDatabase } from './connect.ts';
import { Lifetime } from './lifetime.ts';

export async function restore(file: string, dataFolder: string): Promise<void> {
  // Opened first, so that a wrong file leaves no new data folder behind.
  const backup = await readBackup(file === '-' ? process.stdin : createReadStream(file));
  await Lifetime.run(async (lifetime) => {
    const databaseUrl = await findDatabase(lifetime, dataFolder, 'join-or-start');
    const rowCount = await restoreBackup(databaseUrl, backup, { signal: lifetime.signal });
    console.log(`Restored ${rowCount} rows, as they were at ${backup.header.createdAt}.`);
  });
}
