// Attempts, deadlines, release and feedback. No worker runs: the tests give each run its result.
import { coinFiles, createCoinSet } from '../harness/coin-problem.ts';
import { useSite } from '../harness/site.ts';
import { finishRun, PASS, readCourse } from '../harness/term.ts';

const site = useSite({
  bundledSets: [createCoinSet(), { ...createCoinSet(coinFiles, 'token'), title: 'Tokens' }],
});
beforeAll(() => site.stopWorker());

async function setUp(rules = {}) {
  site.time = '2030-10-01T12:00Z';
  const people = await site.createCourse({ timeZone: 'Europe/Berlin' });
  const { course, student, instructor } = people;
  const change = (name, input, selection = '{ id }') =>
    instructor.mutate(name, { course, problemSet: 'coins', ...input }, selection);
  await change('assignProblemSet', rules);
  return {
    ...people,
    change,
    trySubmit: (practice = false, person = student) =>
      person.tryMutation('submit', { course, problem: 'coin', source: '', practice }),
    readItem: async (fields) =>
      (await readCourse(student, course, `viewerGrades { sets { items { ${fields} } } }`))
        .viewerGrades.sets[0].items[0],
  };
}

describe('attempts', () => {
  test('submissions at once do not slip past the limit', async () => {
    const { trySubmit, readItem, change, student } = await setUp({ attemptLimit: 2 });
    const errors = await Promise.all(Array.from({ length: 15 }, () => trySubmit()));
    expect(errors.filter((error) => error === null)).toHaveLength(2);
    expect(errors.filter((error) => error?.message.includes('no attempts left'))).toHaveLength(13);
    await change('grantExtension', { email: student.email, extraAttempts: 1, reason: 'Outage' });
    expect(await readItem('attemptsUsed attemptsLeft')).toEqual({
      attemptsUsed: 2,
      attemptsLeft: 1,
    });
    expect([await trySubmit(), (await trySubmit()).code]).toEqual([null, 'FORBIDDEN']);
  });

  test('neither a platform error nor practice spends one', async () => {
    const { course, student, trySubmit, readItem } = await setUp({ attemptLimit: 1 });
    const practice = await student.mutate(
      'submit',
      { course, problem: 'coin', source: '', practice: true },
      '{ id }',
    );
    await finishRun(site, practice.id, PASS);
    await finishRun(site, await site.submit(student, course, ''), { status: 'ERRORED' });
    expect(await readItem('attemptsLeft points')).toEqual({ attemptsLeft: 1, points: null });
    expect(await trySubmit()).toBeNull();
  });

  test.each(['BEST', 'LATEST'])(
    'a revived one spends none and lowers no grade under %s',
    async (countedAttempt) => {
      const { course, student, ta, readItem, trySubmit } = await setUp({
        attemptLimit: 2,
        countedAttempt,
      });
      await finishRun(site, await site.submit(student, course, ''), { ...PASS, score: 0.5 });
      const revived = await site.submit(student, course, '');
      await finishRun(site, revived, { status: 'ERRORED' });
      await ta.mutate('requeueSubmissions', { course });
      await finishRun(site, revived, { ...PASS, score: 0 });
      expect(await readItem('attemptsLeft points')).toEqual({ attemptsLeft: 1, points: 5 });
      await finishRun(site, revived, PASS);
      expect(await readItem('points')).toEqual({ points: 10 });
      expect([await trySubmit(), (await trySubmit()).code]).toEqual([null, 'FORBIDDEN']);
    },
  );
});

describe('deadlines', () => {
  test('a 25-hour day is one late day in every view, whenever grading runs', async () => {
    const { course, student, instructor } = await setUp({
      dueAt: '2030-10-26T23:59',
      closeAt: '2030-10-28T12:00',
      latePenalty: 0.1,
    });
    site.time = '2030-10-27T23:59+01:00';
    const id = await site.submit(student, course, '');
    site.time = '2030-12-24T12:00Z';
    await finishRun(site, id, { ...PASS, finishedAt: new Date(site.time) });
    const grades = '{ sets { items { points counted { lateDays } } } }';
    const own = await readCourse(
      student,
      course,
      `viewerGrades ${grades} submissions { nodes { lateDays } }`,
    );
    const staff = await readCourse(
      instructor,
      course,
      `gradebookCsv gradebook { nodes { grades ${grades} } } reviewQueue { nodes { lateDays } }`,
    );
    expect(own.viewerGrades.sets[0].items).toEqual([{ points: 9, counted: { lateDays: 1 } }]);
    expect(staff.gradebook.nodes).toEqual([{ grades: own.viewerGrades }]);
    expect([...own.submissions.nodes, ...staff.reviewQueue.nodes]).toEqual([
      { lateDays: 1 },
      { lateDays: 1 },
    ]);
    expect(staff.gradebookCsv).toMatch(/,9,,9\r\n$/);
  });

  test('a set closes after its last instant, except for practice and extensions', async () => {
    const { student, trySubmit, change } = await setUp({
      dueAt: '2030-10-05T12:00',
      closeAt: '2030-10-05T12:00',
    });
    site.time = '2030-10-05T10:00:00.000Z';
    expect(await trySubmit()).toBeNull();
    site.time = '2030-10-05T10:00:00.001Z';
    expect((await trySubmit()).message).toContain('closed on 2030-10-05 12:00 (Europe/Berlin)');
    expect(await trySubmit(true)).toBeNull();
    await change('grantExtension', {
      email: student.email,
      dueAt: '2030-10-06T12:00',
      reason: 'Ill',
    });
    expect(await trySubmit()).toBeNull();
    await change('revokeExtension', { email: student.email }, '');
    expect((await trySubmit()).code).toBe('FORBIDDEN');
  });

  test('bad rules are refused with their cause, and change nothing', async () => {
    const { course, instructor } = await setUp();
    for (const [rules, cause] of [
      [{ dueAt: '2030-10-27T02:30' }, 'Add the offset, +02:00 or +01:00'],
      [{ dueAt: '2031-03-30T02:30' }, 'skipped or repeated'],
      [{ dueAt: '2031-02-30T12:00' }, 'a date and a time'],
      [{ dueAt: '2030-10-27' }, 'a date and a time'],
      [{ dueAt: '2030-10-09T12:00', closeAt: '2030-10-08T12:00' }, 'must not be before "dueAt"'],
      [{ latePenalty: 10 }, 'from 0 to 1'],
      [{ dueAt: '2030-10-09T12:00', points: [{ slug: 'token', points: 1 }] }, 'no item "token"'],
    ]) {
      const error = await instructor.tryMutation('assignProblemSet', {
        course,
        problemSet: 'coins',
        ...rules,
      });
      expect(error.message).toContain(cause);
    }
    expect(await readCourse(instructor, course, 'problemSet(slug: "coins") { dueAt }')).toEqual({
      problemSet: { dueAt: null },
    });
    expect(
      (await instructor.tryMutation('updateCourse', { course, timeZone: 'EST' })).message,
    ).toContain('America/New_York');
  });
});

test('an unreleased set is invisible to students by every path', async () => {
  const { course, student, ta, change, trySubmit } = await setUp();
  const id = await site.submit(student, course, '');
  await change('assignProblemSet', { releaseAt: '2030-10-02T08:00' });
  const everything =
    'problemSets { slug } viewerGrades { maxPoints sets { slug } } submissions { nodes { problem { slug } } }';
  const seen = await readCourse(student, course, everything);
  expect(JSON.stringify(seen)).not.toContain('coin');
  expect(seen.viewerGrades.maxPoints).toBe(10);
  for (const selection of [
    'problem(slug: "coin") { id }',
    'problem(slug: "cion") { id }',
    'problemSet(slug: "coinz") { id }',
    'submissions(problem: "coin") { nodes { id } }',
  ]) {
    const error = await student.getError(`{ course(slug: "${course}") { ${selection} } }`);
    expect(error).toEqual({ code: 'NOT_FOUND', message: expect.not.stringMatching(/mean.*coin/) });
  }
  const errors = [
    await trySubmit(),
    await trySubmit(true),
    await student.getError(`{ submission(id: "${id}") { id } }`),
  ];
  expect(errors.map(({ code }) => code)).toEqual(['NOT_FOUND', 'NOT_FOUND', 'NOT_FOUND']);
  expect(await trySubmit(false, ta)).toBeNull();
  site.time = '2030-10-02T08:00+02:00';
  expect((await readCourse(student, course, everything)).submissions.nodes).toEqual([
    { problem: { slug: 'coin' } },
  ]);
});

test('feedback is held while anyone has an extension running', async () => {
  const { course, student, ta, change } = await setUp({
    dueAt: '2030-10-05T12:00Z',
    closeAt: '2030-10-06T12:00Z',
  });
  const other = await site.createMember(course, 'STUDENT');
  await change('grantExtension', { email: other.email, dueAt: '2030-10-09T12:00Z', reason: 'Ill' });
  const id = await site.submit(student, course, 'one\ntwo');
  await finishRun(site, id, PASS);
  expect(
    (await ta.tryMutation('addComment', { submission: id, line: 3, text: 'No' })).message,
  ).toContain('from 1 to 2');
  await ta.mutate('addComment', { submission: id, line: 2, text: 'The answer' }, '{ id }');
  await ta.mutate(
    'overrideScore',
    { course, problem: 'coin', email: student.email, score: 0.5, reason: 'Why' },
    '{ points }',
  );
  const read = (person) =>
    site.awaitResult(
      person,
      id,
      'comments { text author { name } } grade { points override { reason } }',
    );
  const released = {
    comments: [{ text: 'The answer', author: { name: 'TA' } }],
    grade: { points: 5, override: { reason: 'Why' } },
  };

  site.time = '2030-10-09T12:00Z';
  expect(await read(student)).toEqual({ comments: [], grade: { points: 10, override: null } });
  expect(await read(ta)).toEqual(released);
  site.time = '2030-10-09T12:00:01Z';
  expect(await read(student)).toEqual(released);
});

test('an extension that no longer applies holds no feedback, and can be revoked', async () => {
  const { course, student, instructor, change } = await setUp({ dueAt: '2030-10-05T12:00Z' });
  const { email } = student;
  const read = async () =>
    (await readCourse(instructor, course, 'problemSet(slug: "coins") { feedbackAt }')).problemSet
      .feedbackAt;
  await change('grantExtension', { email, dueAt: '2030-10-09T12:00Z', reason: 'Ill' });
  await change('assignProblemSet', { dueAt: null });
  expect(await read()).toBeNull();
  await change('assignProblemSet', { dueAt: '2030-10-05T12:00Z' });
  await instructor.mutate('addMember', { course, email, role: 'TA' }, '{ id }');
  expect(await read()).toBe('2030-10-05T12:00:00.000Z');
  expect(await change('revokeExtension', { email }, '')).toBe(true);
});
