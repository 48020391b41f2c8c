import { randomUUID } from 'node:crypto';
import { schema } from '../../api/schema.ts';
import { REPORT_FRAGMENT } from '../../cli/client/report-fragment.ts';
import { MAX_SOURCE_BYTES, reportSchema } from '../../grader/index.ts';
import { fairCoin, PRIVATE_MARK, stuckCoin } from '../harness/coin-problem.ts';
import { useSite } from '../harness/site.ts';

const site = useSite();

const UPDATES = `subscription ($id: ID!) {
  submissionUpdated(id: $id) { submission { status verdict } progress { caseCount } }
}`;

async function readReport(person, id) {
  await site.awaitResult(person, id);
  const query = `query ($id: ID!) { submission(id: $id) { report { ...WholeReport } } }`;
  return (await person.get(`${query} ${REPORT_FRAGMENT}`, { id })).report;
}

async function replay(person, submission, trial) {
  const { id } = await person.mutate('requestReplay', { submission, trial }, '{ id }');
  const query = `subscription { replayUpdated(id: "${id}") {
    id status fault result { logs error { verdict message } }
  } }`;
  return (await Array.fromAsync(person.subscribe(query))).at(-1).data.replayUpdated;
}

test('a student reads a problem, submits, and reads the verdict', async () => {
  const { course, student } = await site.createCourse();
  const { problemSets } = await student.get(
    `query { course(slug: "${course}") { problemSets { slug title problems { slug title statement starter } } } }`,
  );
  expect(problemSets).toMatchObject([
    { slug: 'coins', problems: [{ slug: 'coin', title: 'A fair coin' }] },
  ]);
  expect(problemSets[0].problems[0].statement).toContain('It is 1 half of the time.');

  const { id, status } = await student.get(
    `mutation { submit(input: { course: "${course}", problem: "coin", source: "${fairCoin}" }) { id status } }`,
  );
  expect(['QUEUED', 'RUNNING', 'GRADED']).toContain(status);
  expect(await site.awaitResult(student, id)).toEqual({
    status: 'GRADED',
    verdict: 'PASS',
    score: 1,
  });
});

test('no field of a problem shows its reference or problem.ts', async () => {
  const { course, student } = await site.createCourse();
  const fields = Object.keys(schema.getType('Problem').getFields()).join(' ');
  const selection = fields.replace('checks', 'checks { name claim }');
  const query = `{ course(slug: "${course}") { problem(slug: "coin") { ${selection} } } }`;
  const text = JSON.stringify(await student.get(query));
  expect(text).toContain('Flip a fair coin');
  expect(text).not.toContain(PRIVATE_MARK);
  expect(text).not.toContain(fairCoin);
});

test("someone else's submission looks like one that does not exist", async () => {
  const { course, student } = await site.createCourse();
  const classmate = await site.createMember(course, 'STUDENT');
  const submission = await site.submit(student, course, '(');
  const read = async (id) => {
    const error = await classmate.getError(`{ submission(id: "${id}") { id } }`);
    return JSON.stringify(error).replace(id, 'ID');
  };
  expect(await read(submission)).toBe(await read(randomUUID()));
  expect(await read(submission)).toBe(await read('not-an-id'));
});

test('the API shows all of the stored report, and its trials replay with their logs', async () => {
  const { course, student } = await site.createCourse();
  const id = await site.submit(student, course, stuckCoin);
  const report = await readReport(student, id);
  const stored = await site.db.run.findFirst({ where: { submissionId: id } });
  expect(report).toEqual(reportSchema.parse(stored.report));

  const heads = report.checks.find(({ name }) => name === 'heads');
  expect(heads).toMatchObject({ status: 'FAILED', hint: 'Use rng.' });
  expect(heads.evidence[0]).toMatchObject({ kind: 'RATE', estimate: 0, bound: 0.5 });
  const first = await replay(student, id, heads.evidence[0].trial);
  expect(first).toMatchObject({ status: 'DONE', result: { logs: ['tails again'] } });
  expect(await replay(student, id, heads.evidence[0].trial)).toEqual(first);
});

test('only staff replay a trial that the report does not name, and learn if it is none', async () => {
  const { course, student, ta } = await site.createCourse();
  const submission = await site.submit(student, course, stuckCoin);
  await site.awaitResult(student, submission);
  const refusal = await student.tryMutation('requestReplay', { submission, trial: 'nonsense' });
  expect(refusal.code).toBe('NOT_FOUND');
  const { id, status, fault } = await replay(ta, submission, 'nonsense');
  expect([status, fault]).toEqual(['ERRORED', expect.stringMatching(/trial|token/)]);
  expect((await student.getError(`{ replay(id: "${id}") { id } }`)).code).toBe('NOT_FOUND');
});

test('the same code gets the same report, also from another worker and another editor', async () => {
  const { course, student } = await site.createCourse();
  const first = await readReport(student, await site.submit(student, course, fairCoin));
  await site.stopWorker();
  await site.startWorker();
  const resaved = `\uFEFF// Once more\r\n${fairCoin}\r\n`;
  const second = await readReport(student, await site.submit(student, course, resaved));
  expect({ ...second, timing: null }).toEqual({ ...first, timing: null });
  expect(await site.db.referenceSample.count()).toBeGreaterThan(0);
});

test('a subscriber gets progress and the verdict, and a late one the verdict', async () => {
  const { course, student } = await site.createCourse();
  await site.stopWorker();
  const id = await site.submit(student, course, fairCoin);
  const updates = student.subscribe(UPDATES, { id });
  const { value: first } = await updates.next();
  expect(first.data.submissionUpdated.submission.status).toBe('QUEUED');

  const { id: runId } = await site.db.run.findFirst({ where: { submissionId: id } });
  const progress = { stage: 'TRIALS', case: 'once', casesDone: 0, caseCount: 7, trials: 1 };
  await site.platform.events.publish(runId, progress);
  expect((await updates.next()).value.data.submissionUpdated.progress).toEqual({ caseCount: 7 });

  const details = [];
  site.platform.events.subscribe(runId, (detail) => details.push(detail));
  await site.startWorker();
  const last = { submission: { status: 'GRADED', verdict: 'PASS' }, progress: null };
  expect((await Array.fromAsync(updates)).at(-1).data.submissionUpdated).toEqual(last);
  expect(details).toContainEqual(expect.objectContaining({ case: 'once', caseCount: 1 }));
  expect(await Array.fromAsync(student.subscribe(UPDATES, { id }))).toEqual([
    { data: { submissionUpdated: last } },
  ]);
});

test('text that PostgreSQL cannot store never becomes a fault of the platform', async () => {
  const { course, student } = await site.createCourse();
  const source = String.raw`export function flip() {
    console.log('a\0b\ud800');
    throw new Error('a\0b\ud800');
  } // ${'\0 \ud800'}`;
  const id = await site.submit(student, course, source);
  const { verdict, error } = await readReport(student, id);
  expect(verdict).toBe('RUNTIME_ERROR');
  expect(error).toMatchObject({ message: expect.stringMatching(/a.+b/), location: { line: 3 } });
  const { status, result } = await replay(student, id, error.trial);
  expect([status, result.logs.length, result.error.verdict]).toEqual(['DONE', 1, 'RUNTIME_ERROR']);
});

test.each([
  [{ problem: 'cion' }, 'NOT_FOUND', 'Did you mean "coin"?'],
  [{ source: 'x'.repeat(MAX_SOURCE_BYTES + 1) }, 'BAD_USER_INPUT', '64 KiB'],
])('a bad submission is refused and leaves no row (%#)', async (change, code, message) => {
  const { course, student } = await site.createCourse();
  const input = { course, problem: 'coin', source: fairCoin, ...change };
  expect(await student.tryMutation('submit', input)).toEqual({
    code,
    message: expect.stringContaining(message),
  });
  expect(await site.db.submission.count({ where: { course: { slug: course } } })).toBe(0);
});
