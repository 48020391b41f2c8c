import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';

/** Files of recent builds stay, since a running command or an open tab may still load one. */
export async function removeOldFiles(folder, { hours }) {
  const limit = Date.now() - hours * 60 * 60 * 1000;
  for (const name of await readdir(folder)) {
    const path = join(folder, name);
    if ((await stat(path)).mtimeMs < limit) await rm(path);
  }
}
