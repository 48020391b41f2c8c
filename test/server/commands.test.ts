import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findFreePort } from '../../platform/postgres/postmaster.ts';
import { stuckCoin } from '../harness/coin-problem.ts';
import { useShell } from '../harness/command.ts';
import { useSite } from '../harness/site.ts';

const site = useSite();
const { home, run } = useShell();

const refusal = (text) => ({ status: 2, stdout: '', stderr: expect.stringContaining(text) });

async function createStudentEnv() {
  const { student } = await site.createCourse();
  return { TAILBOUND_URL: site.url, TAILBOUND_TOKEN: student.token };
}

test('`login` reads a piped password, and saves a private token for that server alone', async () => {
  const { email, password } = (await site.createCourse()).student;
  const env = { XDG_CONFIG_HOME: join(home, 'config') };
  const login = ['login', '--url', `${site.url}/graphql`, '--email', email];
  expect((await run(login, { env, input: `${password}\r\n` })).status).toBe(0);
  expect(statSync(join(home, 'config/tailbound/credentials.json')).mode & 0o777).toBe(0o600);
  expect(JSON.parse((await run(['problems', '--json'], { env })).stdout).problemSets).toHaveLength(
    1,
  );

  const elsewhere = { ...env, TAILBOUND_URL: `${site.url}/elsewhere` };
  expect(await run(['problems'], { env: elsewhere })).toEqual(refusal('You are not signed in'));
});

test("`fetch` never replaces a student's work, and `submit` prints the report and exits 1", async () => {
  const env = await createStudentEnv();
  const solution = join(home, 'coin/solution.ts');
  await run(['fetch', 'coin'], { env });
  expect(readFileSync(solution, 'utf8')).toContain('Write me');
  writeFileSync(solution, stuckCoin);
  expect((await run(['fetch', 'coin'], { env })).stdout).toContain('Kept coin/solution.ts');
  expect(readFileSync(solution, 'utf8')).toBe(stuckCoin);

  const { status, stdout } = await run(['submit', 'coin', 'coin/solution.ts'], { env });
  expect(stdout).toMatch(/FAIL[^]*Use rng\.[^]*tailbound replay coin coin\/solution\.ts --trial/);
  expect(status).toBe(1);
});

test('errors say what to do next', async () => {
  const env = await createStudentEnv();
  expect(await run(['fetch', 'cion'], { env })).toEqual(refusal('Did you mean "coin"?'));
  const stale = { ...env, TAILBOUND_TOKEN: 'tb_stale' };
  expect(await run(['problems'], { env: stale })).toEqual(refusal('tailbound login'));
  const stopped = { ...env, TAILBOUND_URL: `127.0.0.1:${await findFreePort()}` };
  expect(await run(['problems'], { env: stopped })).toEqual(refusal('tailbound serve'));
});

test('`create-admin` makes someone who can create a course', async () => {
  const account = { email: 'first@example.edu', password: 'a long password' };
  const { status } = await run(['create-admin', '--email', account.email, '--name', 'First'], {
    env: { DATABASE_URL: site.settings.databaseUrl },
    input: account.password,
  });
  expect(status).toBe(0);
  const admin = await site.signIn(account);
  const course = { slug: 'algorithms', title: 'Algorithms' };
  expect(await admin.mutate('createCourse', course, '{ slug title }')).toEqual(course);
});
