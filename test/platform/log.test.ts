import { openPlatform } from '../../platform/index.ts';
import { createLog } from '../../platform/log.ts';
import { createDatabase, runSql } from '../harness/database.ts';
import { waitFor } from '../harness/wait-for.ts';

function recordLog() {
  const lines = [];
  return { lines, log: createLog('warn', { write: (line) => lines.push(JSON.parse(line)) }) };
}

test.each([
  ['a token', `tb_${'Secret-_'.repeat(5)}abc`],
  ['a link', `https://example.edu/invitation#tbi_${'Secret-_'.repeat(5)}abc`],
  ['a hash', 'scrypt:32768:8:3:Secret:Secret'],
  ['an address', 'postgres://user:Secret@host/db or redis://:Secret@host'],
])('%s in an error is hidden', (_name, text) => {
  const { lines, log } = recordLog();
  log.error({ err: Object.assign(new Error(`at "${text}" it failed`), { password: 'Secret' }) });
  expect(lines[0].err.message).toMatch(/^at ".*\[hidden\].*" it failed$/);
  expect(JSON.stringify(lines)).not.toContain('Secret');
});

test('a malformed query is logged without its values', async () => {
  const { lines, log } = recordLog();
  const platform = await openPlatform({ databaseUrl: await createDatabase() }, log);
  const data = { name: 'seed', value: 'x'.repeat(20), unknown: 1 };
  const err = await platform.db.secret.create({ data }).catch((error) => error);
  await platform.close();
  log.error({ err }, 'a request failed');
  expect(err.message).toContain(data.value);
  expect(JSON.stringify(lines)).not.toContain(data.value);
  expect(lines[0].err.message).toContain('Unknown argument');
});

test('a connection that is terminated after we have closed it is no warning', async () => {
  const { lines, log } = recordLog();
  const databaseUrl = await createDatabase();
  const platform = await openPlatform({ databaseUrl }, log);
  const [{ pid }] = await platform.db.$queryRaw`SELECT pg_backend_pid() AS pid`;
  // As on a busy machine, the server is told to stop before it has read our goodbye.
  process.kill(pid, 'SIGSTOP');
  try {
    await platform.close();
    process.kill(pid, 'SIGTERM');
  } finally {
    process.kill(pid, 'SIGCONT');
  }
  const findSession = 'SELECT FROM pg_stat_activity WHERE pid = $1';
  await waitFor(async () => (await runSql(databaseUrl, findSession, [pid])).length === 0);
  expect(lines).toEqual([]);
});
