// Repeated, excessive and bunched requests.
import { startApi } from '../../api/index.ts';
import { replayLimit } from '../../api/replays/request-replay.ts';
import { validationLimit } from '../../api/drafts/start-validation.ts';
import { submissionLimit } from '../../api/submissions/create-submission.ts';
import { openPlatform } from '../../platform/index.ts';
import { createLog } from '../../platform/log.ts';
import { buildMutation, Client } from '../harness/client.ts';
import { useSite } from '../harness/site.ts';
import { waitFor } from '../harness/wait-for.ts';

const site = useSite();
beforeAll(() => site.stopWorker());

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
    for (const change of [{ source: ')' }, { practice: true }])
      expect((await student.tryMutation('submit', { ...input, ...change })).code).toBe('CONFLICT');
  },
);

test('submissions, replays and validations are limited for each person, across API processes', async () => {
  const { course, student, instructor } = await site.createCourse();
  const platform = await openPlatform(site.settings, createLog('silent'));
  const api = await startApi(platform, { host: '127.0.0.1', port: 0 });
  const submission = await site.submit(student, course, '(');
  const files = [{ path: 'problem.ts', text: '' }];
  await instructor.mutate('saveDraft', { course, slug: 'x', files }, '{ id }');
  const limited = [
    [submissionLimit, 'submit', { course, problem: 'coin', source: '(' }],
    [replayLimit, 'requestReplay', { submission, trial: 'any' }],
    [validationLimit, 'validateDraft', { course, slug: 'x' }],
  ];
  try {
    for (const [{ name, count }, mutation, input] of limited) {
      const send = async (who) =>
        (await who.getError(buildMutation(mutation, '{ id }'), { input }))?.code;
      await send(instructor);
      // All but one are used up, in a window that cannot end during the test.
      const used = { points: count - 1, expire: new Date(Date.now() + 3_600_000) };
      await site.db.rateLimit.updateMany({ where: { key: { startsWith: name } }, data: used });
      expect(await send(instructor)).not.toBe('RATE_LIMITED');
      expect(await send(new Client(api.url, { token: instructor.token }))).toBe('RATE_LIMITED');
      expect(await send(await site.createMember(course, 'INSTRUCTOR'))).not.toBe('RATE_LIMITED');
    }
  } finally {
    await api.close();
    await platform.close();
  }
});

test('ten submissions at once are all taken', async () => {
  const { course, student } = await site.createCourse();
  const ids = await Promise.all(
    Array.from({ length: 10 }, () => site.submit(student, course, '(')),
  );
  expect(new Set(ids).size).toBe(10);
});
