// If this fails after a release, a change has broken data that people have. Add a migration, and
// leave the sample alone. Before a version's release, `npm run sample` may write its sample anew.
import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { readBackup } from '../../platform/backup/read-backup.ts';
import { restoreBackup } from '../../platform/backup/restore-backup.ts';
import { createDatabase } from '../harness/database.ts';
import { withInstallation } from '../stored-data/installation.ts';
import { readCourse, replayTrials } from '../stored-data/sample-course.ts';

const samples = readdirSync('test/stored-data')
  .filter((name) => name.endsWith('.jsonl.gz'))
  .map((name) => `test/stored-data/${name}`);

test.each(samples)('%s opens, with the same grades, reports and replays', async (path) => {
  expect(`${gunzipSync(readFileSync(path))}`).not.toMatch(/scrypt:|secretHash/);
  const databaseUrl = await createDatabase({ isEmpty: true });
  await restoreBackup(databaseUrl, await readBackup(createReadStream(path)));
  const expected = JSON.parse(readFileSync(path.replace('.jsonl.gz', '.json'), 'utf8'));
  await withInstallation(databaseUrl, async (site) => {
    expect({ course: await readCourse(site), replays: await replayTrials(site) }).toEqual(expected);
  });
});
