import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findEmbeddedPostgres } from '../../platform/postgres/embedded.ts';
import { walkThrough } from '../docs/examples.ts';
import { createTerminal } from '../docs/terminal.ts';
import { followServerPages, SERVER_PAGES } from '../docs/walkthroughs/server.ts';
import { holdResults, installWitness } from '../faults/witness.ts';
import { Client } from '../harness/client.ts';
import { useShell } from '../harness/command.ts';
import { waitFor } from '../harness/wait-for.ts';

const shell = useShell();
const { home, start, run } = shell;
const read = (path) => readFileSync(join(home, path), 'utf8');

async function serve(options = {}) {
  const server = start(['serve', '--demo', '--port', '0'], options);
  const [, url] = await server.waitForOutput(/ready at (http:\/\/127\.0\.0\.1:\d+)\n/);
  const postgresPid = Number.parseInt(read('.tailbound/postgres/postmaster.pid'));
  return { ...server, url, groups: [server.pid, postgresPid] };
}

/** The live processes in the server's process group and in that of its PostgreSQL. */
function listProcesses({ groups }) {
  return execFileSync('ps', ['-A', '-o', 'pgid=,stat=,command='], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => groups.includes(Number.parseInt(line)) && !/^\s*\d+ Z/.test(line));
}

test('the examples of the README and the deployment guide work', async () => {
  await walkThrough(SERVER_PAGES, followServerPages, { terminal: createTerminal(shell) });
}, 600_000);

test('a student gets a verdict from `serve --demo`, which survives a kill and leaves nothing behind', async () => {
  const first = await serve();
  const accounts = read('.tailbound/demo-accounts.json');
  expect(statSync(join(home, '.tailbound/demo-accounts.json')).mode & 0o777).toBe(0o600);
  const rival = run(['serve', '--port', '0']);

  expect((await run(['login', '--demo', 'student', '--url', first.url])).status).toBe(0);
  expect((await run(['problems'])).stdout).toContain('karger-contraction');
  const reference = execFileSync('sh', ['-c', 'cat problems/*/karger-contraction/reference.ts']);
  writeFileSync(join(home, 'solution.ts'), reference);
  const submitted = await run(['submit', 'karger-contraction', 'solution.ts', '--json']);
  const report = JSON.parse(submitted.stdout);
  expect(report).toMatchObject({ status: 'GRADED', verdict: 'PASS', score: 1 });
  expect(submitted.status).toBe(0);
  expect(await rival).toMatchObject({ status: 2, stderr: expect.stringContaining('is in use') });

  // This one is killed in the middle of grading.
  const token = JSON.parse(accounts).student.token;
  const databaseUrl = await findEmbeddedPostgres(join(home, '.tailbound'));
  await installWitness(databaseUrl);
  const gate = await holdResults(databaseUrl);
  const input = { course: 'demo', problem: 'karger-contraction', source: '(' };
  const { id } = await new Client(first.url, { token }).mutate('submit', input, '{ id }');
  await gate.waitForWaiter();
  process.kill(first.pid, 'SIGSTOP');
  await gate.dropWaiters();
  await first.stop('SIGKILL');
  await gate.release();
  const second = await serve({ node: process.execPath });
  expect(read('.tailbound/demo-accounts.json')).toBe(accounts);
  const student = new Client(second.url, { token });
  expect(await student.get(`{ submission(id: "${report.id}") { verdict } }`)).toEqual({
    verdict: 'PASS',
  });
  await waitFor(async () => (await student.get(`{ submission(id: "${id}") { verdict } }`)).verdict);

  expect(listProcesses(second)).not.toEqual([]);
  expect(await second.stop('SIGINT')).toMatchObject({
    status: 0,
    stderr: expect.not.stringMatching(/"level":40|^warning:/m),
  });
  expect(listProcesses(second)).toEqual([]);
  await waitFor(() => listProcesses(first).length === 0);
}, 600_000);
