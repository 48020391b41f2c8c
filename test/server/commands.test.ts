import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { findFreePort } from '../../platform/postgres/postmaster.ts';
import { yesOrNo } from '../harness/authoring.ts';
import { stuckCoin } from '../harness/coin-problem.ts';
import { useShell } from '../harness/command.ts';
import { useSite } from '../harness/site.ts';

const site = useSite();
const { home, run } = useShell();

const refusal = (text) => ({ status: 2, stdout: '', stderr: expect.stringContaining(text) });

function runAs({ token }, course, ...args) {
  const env = { TAILBOUND_URL: site.url, TAILBOUND_TOKEN: token, TAILBOUND_COURSE: course };
  return run(args, { env });
}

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

  const countTokens = () => site.db.token.count({ where: { user: { email } } });
  const tokensBefore = await countTokens();
  expect((await run(['logout'], { env })).status).toBe(0);
  expect(await countTokens()).toBe(tokensBefore - 1);
  expect(readdirSync(join(home, 'config/tailbound'))).toEqual([]);
});

test("`fetch` never replaces a student's work, and `submit` prints the report and exits 1", async () => {
  const env = await createStudentEnv();
  const solution = join(home, 'coin/solution.ts');
  await run(['fetch', 'coin'], { env });
  expect(readFileSync(solution, 'utf8')).toContain('Write me');
  writeFileSync(solution, stuckCoin);
  expect((await run(['fetch', 'coin'], { env })).stdout).toContain('Kept coin/solution.ts');
  expect(readFileSync(solution, 'utf8')).toBe(stuckCoin);

  const { status, stdout } = await run(['submit', 'coin/', 'coin/solution.ts'], { env });
  expect(stdout).toMatch(/FAIL[^]*Use rng\.[^]*Replay: http:\S+\/courses\/\S+\/submissions\/\S+\n/);
  expect(status).toBe(1);
  expect(await run(['publish', 'coin'], { env })).toEqual(refusal('coin holds no problem.ts'));
});

test('a suggested command stays in the course that was named', async () => {
  const { course, student } = await site.createCourse();
  const env = { TAILBOUND_URL: site.url, TAILBOUND_TOKEN: student.token };
  const { stdout } = await run(['problems', '--course', course], { env });
  expect(stdout).toContain(`tailbound fetch coin --course ${course}\n`);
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

test('`publish` takes a question, exits with 1 on a defect, and says that its set is hidden', async () => {
  const { course, instructor } = await site.createCourse();
  const teach = (...args) => runAs(instructor, course, ...args);
  writeFileSync(join(home, 'aye.md'), yesOrNo('neither')['question.md']);
  expect(await teach('publish', 'aye.md')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/question.md:\d+.*No choice is right.*Nothing was published/s),
  });
  const text = yesOrNo()['question.md'];
  writeFileSync(join(home, 'aye.md'), `\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(await teach('publish', 'aye.md')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/course-problems.*hidden/s),
  });
  await teach('export', 'aye', 'copy.md');
  expect(readFileSync(join(home, 'copy.md'), 'utf8')).toBe(text);
});

test('`submit` sends again when the answer is lost, and makes one submission', async () => {
  const { course, student } = await site.createCourse();
  let sent = 0;
  const proxy = createServer(async (request, response) => {
    if (request.method !== 'POST') return response.destroy();
    const { query, variables } = JSON.parse(await readText(request));
    const body = await student.send(query, variables);
    if (query.startsWith('mutation') && ++sent === 1) return response.destroy();
    response.end(JSON.stringify(body));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  writeFileSync(join(home, 'broken.ts'), '(');
  const { status } = await run(['submit', 'coin', 'broken.ts', '--course', course], {
    env: { TAILBOUND_URL: `127.0.0.1:${proxy.address().port}`, TAILBOUND_TOKEN: student.token },
  });
  proxy.close();
  const stored = await site.db.submission.count({ where: { course: { slug: course } } });
  expect({ status, sent, stored }).toEqual({ status: 1, sent: 2, stored: 1 });
});
