import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

/** Whoever runs dist/ during a build sees the old file or the new one, never half of either. */
export async function replaceFile(path, contents, mode = 0o644) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(`${path}.partial`, contents, { mode });
  await rename(`${path}.partial`, path);
}
