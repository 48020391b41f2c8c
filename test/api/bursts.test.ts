// Repeated, excessive and bunched requests.
import { validationLimit } from '../../api/drafts/start-validation.ts';
import { MAX_COMMENTS } from '../../api/limits.ts';
import { replayLimit } from '../../api/replays/request-replay.ts';
import { practiceLimit, submissionLimit } from '../../api/submissions/create-submission.ts';
import { holdLock } from '../faults/witness.ts';
import { Client } from '../harness/client.ts';
import { useSite } from '../harness/site.ts';
import { waitFor } from '../harness/wait-for.ts';

const site = useSite();
let otherUrl;
beforeAll(async () => {
  await site.stopWorker();
  otherUrl = await site.startOtherApi();
});

test("one student's burst does not hold up another's submission", async () => {
  const { course, student, ta } = await site.createCourse();
  const burst = [];
  for (let count = 0; count < 4; count++) burst.push(await site.submit(student, course, '('));
  const other = await site.submit(ta, course, '(');
  const order = [];
  const consumer = site.platform.queue.consume(1, async (_kind, id) => {
    order.push((await site.db.run.findUnique({ where: { id } })).submissionId);
  });
  await waitFor(() => order.length === 5);
  await consumer.close();
  expect(order).toEqual([burst[0], other, ...burst.slice(1)]);
});

test.each([null, 1])(
  'a key gives one submission, with an attempt limit of %s',
  async (attemptLimit) => {
    const { course, student, ta, instructor } = await site.createCourse();
    await instructor.mutate(
      'assignProblemSet',
      { course, problemSet: 'coins', attemptLimit },
      '{ id }',
    );
    const input = { course, problem: 'coin', source: '(', idempotencyKey: 'key' };
    const send = async (who) => (await who.mutate('submit', input, '{ id }')).id;
    const ids = [...(await Promise.all(Array(6).fill(student).map(send))), await send(student)];
    expect(new Set(ids).size).toBe(1);
    expect(await site.db.submission.count({ where: { course: { slug: course } } })).toBe(1);
    expect(await send(ta)).not.toBe(ids[0]);
    for (const change of [{ source: ')' }, { practice: true }]) {
      expect((await student.tryMutation('submit', { ...input, ...change })).code).toBe('CONFLICT');
    }
  },
);

test('submissions, replays and validations are limited for each person, across API processes', async () => {
  const { course, student, instructor } = await site.createCourse();
  const submission = await site.submit(student, course, '(');
  const files = [{ path: 'problem.ts', text: '' }];
  await instructor.mutate('saveDraft', { course, slug: 'x', files }, '{ id }');
  const limited = [
    [submissionLimit, 'submit', { course, problem: 'coin', source: '(' }],
    [replayLimit, 'requestReplay', { submission, trial: 'any' }],
    [validationLimit, 'validateDraft', { course, slug: 'x' }],
  ];
  for (const [{ name, count }, mutation, input] of limited) {
    const send = async (who) => (await who.tryMutation(mutation, input))?.code;
    await send(instructor);
    // All but one are used up, in a window that cannot end during the test.
    const used = { points: count - 1, expire: new Date(Date.now() + 3_600_000) };
    await site.db.rateLimit.updateMany({ where: { key: { startsWith: name } }, data: used });
    expect(await send(instructor)).not.toBe('RATE_LIMITED');
    expect(await send(new Client(otherUrl, { token: instructor.token }))).toBe('RATE_LIMITED');
    expect(await send(await site.createMember(course, 'INSTRUCTOR'))).not.toBe('RATE_LIMITED');
  }
});

test('API processes share the limit on practice, which leaves attempts alone', async () => {
  const { course, student } = await site.createCourse();
  const trySubmit = (person, practice) =>
    person.tryMutation('submit', { course, problem: 'coin', source: '', practice });
  const clients = [student, new Client(otherUrl, { token: student.token })];
  const errors = await Promise.all(
    Array.from({ length: practiceLimit.count + 2 }, (_, at) => trySubmit(clients[at % 2], true)),
  );
  expect(errors.flatMap((error) => error?.code ?? [])).toEqual(['RATE_LIMITED', 'RATE_LIMITED']);
  for (let count = 0; count < 10; count++) expect(await trySubmit(student, false)).toBeNull();
});

test('comments at once do not slip past the limit', async () => {
  const { course, student, ta } = await site.createCourse();
  const submissionId = await site.submit(student, course, '(');
  const { id: authorId } = await ta.get('{ viewer { id } }');
  const data = Array(MAX_COMMENTS - 1).fill({ submissionId, authorId, text: 'Earlier' });
  await site.db.comment.createMany({ data });
  const comment = () => ta.tryMutation('addComment', { submission: submissionId, text: 'More' });
  // Both requests may read the comments, and neither may write one, until both are waiting.
  const lock = await holdLock(site.settings.databaseUrl, 'LOCK "Comment" IN SHARE MODE');
  const outcomes = Promise.all([comment(), comment()]);
  await waitFor(async () => (await site.countLockWaits()) === 2);
  await lock.release();
  expect((await outcomes).flatMap((error) => error?.code ?? [])).toEqual(['CONFLICT']);
});

test('ten submissions at once are all taken', async () => {
  const { course, student } = await site.createCourse();
  const ids = await Promise.all(
    Array.from({ length: 10 }, () => site.submit(student, course, '(')),
  );
  expect(new Set(ids).size).toBe(10);
});
