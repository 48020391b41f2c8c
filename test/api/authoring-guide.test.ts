// The authoring guide, followed through the API and on the command line.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { readProblemFolder } from '../../grader/index.ts';
import { toFileList, yesOrNo } from '../harness/authoring.ts';
import { useShell } from '../harness/command.ts';
import { useSite } from '../harness/site.ts';
import { readCourse } from '../harness/term.ts';

const site = useSite();
const shell = useShell();

const guide = readFileSync('docs/authoring.md', 'utf8');
const collect = (pattern) =>
  Object.fromEntries([...guide.matchAll(pattern)].map(({ groups }) => [groups.name, groups.text]));
const files = collect(/^```\w+ (?<name>\S+)\n(?<text>.*?)^```$/gms);
const operations = collect(/^```graphql\n(?<text>\w+ (?<name>\w+).*?)^```$/gms);

test('the shuffle is validated, published, assigned and solved', async () => {
  expect(files['problem.ts'].trimEnd().split('\n').length).toBeLessThanOrEqual(40);
  const { course, instructor, student } = await site.createCourse();
  const draft = { course, slug: 'shuffle' };
  const { data } = await instructor.send(operations.Validate, {
    ...draft,
    files: toFileList(files),
  });
  const messages = await Array.fromAsync(
    instructor.subscribe(operations.Follow, data.validateDraft),
  );
  const updates = messages.map((message) => message.data.validationUpdated);
  expect(updates.find(({ progress }) => progress).progress.stepCount).toBe(18);
  const { status, result } = updates.at(-1);
  expect({ status, ...result }).toMatchObject({ status: 'PASSED', defects: [], warnings: [] });
  expect(result.calibration.checks.find(({ name }) => name === 'uniform').claims).toHaveLength(6);

  const published = await instructor.get(operations.Publish, draft);
  expect(published).toEqual({ version: data.saveDraft.version, isPinned: true });
  const attempt = { course, problem: 'shuffle', source: files['reference.ts'] };
  expect((await student.tryMutation('submit', attempt)).code).toBe('NOT_FOUND');
  await instructor.get(operations.Release, { course, releaseAt: '2020-01-01T00:00' });

  const grade = async (path) =>
    site.awaitResult(student, await site.submit(student, course, files[path], 'shuffle'));
  expect(await grade('reference.ts')).toMatchObject({ verdict: 'PASS', score: 1 });
  for (const name of ['any-index', 'random-comparator']) {
    expect((await grade(`solutions/rejected/${name}.ts`)).verdict).toBe('FAIL');
  }

  await instructor.get(operations.Arrange, { course, items: ['shuffle', 'coin'] });
  const { problemSets } = await readCourse(
    instructor,
    course,
    'problemSets { slug problems { slug } }',
  );
  expect(problemSets).toEqual([
    { slug: 'week-2', problems: [{ slug: 'shuffle' }, { slug: 'coin' }] },
    { slug: 'coins', problems: [] },
    { slug: 'week-1', problems: [] },
  ]);
});

function runAs({ token }, course, ...args) {
  const env = { TAILBOUND_URL: site.url, TAILBOUND_TOKEN: token, TAILBOUND_COURSE: course };
  return shell.run(args, { env });
}

test('new, verify, publish, submit and export, in the demo course', async () => {
  const { course, instructor, student } = await site.createCourse({ slug: 'demo' });
  const teach = (...args) => runAs(instructor, course, ...args);
  expect((await teach('new', 'pick')).status).toBe(0);
  expect((await teach('verify', 'pick')).status).toBe(0);
  expect(await teach('publish', 'pick/')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/under 3 seeds.*uniform.*Published pick.*students see it now/s),
  });
  expect((await runAs(student, course, 'submit', 'pick', 'pick/reference.ts')).status).toBe(0);
  expect((await teach('export', 'pick', 'copy')).status).toBe(0);
  const read = async (folder) => (await readProblemFolder(join(shell.home, folder))).files;
  expect(await read('copy')).toEqual(await read('pick'));
});

test('publish takes a question, exits with 1 on a defect, and says that its set is hidden', async () => {
  const { course, instructor } = await site.createCourse();
  const teach = (...args) => runAs(instructor, course, ...args);
  writeFileSync(join(shell.home, 'aye.md'), yesOrNo('neither')['question.md']);
  expect(await teach('publish', 'aye.md')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/question.md:\d+.*No choice is right.*Nothing was published/s),
  });
  const text = yesOrNo()['question.md'];
  writeFileSync(join(shell.home, 'aye.md'), `\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(await teach('publish', 'aye.md')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/course-problems.*hidden/s),
  });
  await teach('export', 'aye', 'copy.md');
  expect(readFileSync(join(shell.home, 'copy.md'), 'utf8')).toBe(text);
});

test('submit sends again when the answer is lost, and makes one submission', async () => {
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
  writeFileSync(join(shell.home, 'broken.ts'), '(');
  const { status } = await shell.run(['submit', 'coin', 'broken.ts', '--course', course], {
    env: { TAILBOUND_URL: `127.0.0.1:${proxy.address().port}`, TAILBOUND_TOKEN: student.token },
  });
  proxy.close();
  const stored = await site.db.submission.count({ where: { course: { slug: course } } });
  expect({ status, sent, stored }).toEqual({ status: 1, sent: 2, stored: 1 });
});
