import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLog } from '../../platform/log.ts';
import { startEmbeddedPostgres } from '../../platform/postgres/embedded.ts';
import { stuckCoin } from '../harness/coin-problem.ts';
import { useShell } from '../harness/command.ts';
import { createDatabase } from '../harness/database.ts';
import { withInstallation } from '../stored-data/installation.ts';
import { fillCourse, readCourse, replayTrials } from '../stored-data/sample-course.ts';

const { home, run } = useShell();
const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });

const describeSite = async (site) => ({
  course: await readCourse(site),
  replays: await replayTrials(site),
  secrets: await site.db.secret.findMany(),
});

test('a backup of a running server, restored into a new folder, gives the same gradebook and replays', async () => {
  const env = { DATABASE_URL: await createDatabase() };
  const original = await withInstallation(env.DATABASE_URL, async (site) => {
    await fillCourse(site);
    expect(await run(['backup', 'saved.gz'], { env })).toMatchObject({ status: 0 });
    return describeSite(site);
  });
  expect(original.replays.flatMap(({ logs }) => logs)).toContain('tails again');
  expect(original.course.submissions.nodes.map(({ source }) => source)).toContain(stuckCoin);
  expect(statSync(join(home, 'saved.gz')).mode & 0o777).toBe(0o600);
  expect(await run(['restore', 'saved.gz', '--data', 'new'])).toMatchObject({ status: 0 });

  const postgres = await startEmbeddedPostgres(join(home, 'new'), createLog('error'));
  try {
    expect(await withInstallation(postgres.url, describeSite)).toEqual(original);
    // And back out of the embedded database.
    expect((await run(['backup', 'again.gz', '--data', 'new'])).status).toBe(0);
  } finally {
    await postgres.close();
  }
  const input = readFileSync(join(home, 'again.gz'));
  expect(await run(['restore', '-'], { env, input })).toMatchObject(refusal('is not empty'));
  const empty = { DATABASE_URL: await createDatabase({ isEmpty: true }) };
  expect(await run(['restore', '-'], { env: empty, input })).toMatchObject({ status: 0 });
}, 600_000);

test('a mistaken command replaces nothing and makes no data folder', async () => {
  writeFileSync(join(home, 'notes.txt'), 'notes');
  expect(await run(['backup', 'notes.txt'])).toMatchObject(refusal('exists already'));
  expect(await run(['backup', 'new.gz'])).toMatchObject(refusal('There is no database'));
  expect(await run(['restore', 'notes.txt'])).toMatchObject(
    refusal('not a whole Tailbound backup'),
  );
  expect(await run(['restore', 'missing.gz'])).toMatchObject(refusal('no such file'));
  expect(existsSync(join(home, '.tailbound'))).toBe(false);
});
