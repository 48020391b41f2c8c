import { readFile, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { writePrivateFile } from '../../platform/private-file.ts';

const credentialsSchema = z.object({
  url: z.string(),
  token: z.string(),
  course: z.string().optional(),
});

type Credentials = z.infer<typeof credentialsSchema>;

function locateCredentials(): string {
  const configFolder = process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
  return join(configFolder, 'tailbound', 'credentials.json');
}

/** A damaged file counts as none, so that signing in again mends it. */
export async function loadCredentials(): Promise<Credentials | undefined> {
  try {
    return credentialsSchema.parse(JSON.parse(await readFile(locateCredentials(), 'utf8')));
  } catch {
    return undefined;
  }
}

export function saveCredentials(credentials: Credentials): Promise<void> {
  return writePrivateFile(locateCredentials(), `${JSON.stringify(credentials, null, 2)}\n`);
}

export function removeCredentials(): Promise<void> {
  return rm(locateCredentials(), { force: true });
}
