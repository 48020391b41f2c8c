import { MAX_PAGE_SIZE } from '../../api/limits.ts';
import { submissionLimit } from '../../api/submissions/create-submission.ts';
import { coinFiles, createCoinSet } from '../harness/coin-problem.ts';
import { runSql } from '../harness/database.ts';
import { useSite } from '../harness/site.ts';
import { finishRun, PASS, readCourse, toBase64 } from '../harness/term.ts';

const site = useSite({ bundledSets: [createCoinSet(), createCoinSet(coinFiles, 'token')] });

// These submissions are only listed.
beforeAll(() => site.stopWorker());

const HISTORY = `query ($course: String!, $first: Int, $after: String, $problem: String) {
  course(slug: $course) {
    submissions(first: $first, after: $after, problem: $problem) {
      pageInfo { hasNextPage endCursor }
      nodes { id createdAt status verdict score fault author { name } problem { slug title } }
    }
  }
}`;

/** The token, its user and their memberships. */
const AUTHENTICATION = 3;
/** Finding the course to authorize, and then reading it. */
const COURSE = 2;

test('a history comes in bounded pages, newest first, at a fixed number of queries', async () => {
  const { course, student, ta } = await site.createCourse();
  const ids = [await site.submit(ta, course, '', 'token')];
  while (ids.length <= MAX_PAGE_SIZE) {
    if (ids.length % submissionLimit.count === 0) await site.db.rateLimit.deleteMany();
    ids.unshift(await site.submit(student, course, ''));
  }
  const read = async (variables) => (await ta.get(HISTORY, { course, ...variables })).submissions;

  const first = await read({ first: 1000 });
  const second = await read({ after: first.pageInfo.endCursor });
  expect(first.nodes).toHaveLength(MAX_PAGE_SIZE);
  expect([first.pageInfo.hasNextPage, second.pageInfo.hasNextPage]).toEqual([true, false]);
  expect([...first.nodes, ...second.nodes].map(({ id }) => id)).toEqual(ids);
  expect((await read({ problem: 'token' })).nodes.map(({ id }) => id)).toEqual([ids.at(-1)]);

  for (const size of [1, MAX_PAGE_SIZE]) {
    const statements = await site.recordSql(() => read({ first: size }));
    // Submissions, runs, authors, problems and versions.
    expect(statements).toHaveLength(AUTHENTICATION + COURSE + 5);
    expect(statements.join()).not.toMatch(/"(source|report|files)"/);
  }
});

test.each([
  ['problemSets { title problems { title statement starter checks { claim } } }', 3],
  ['memberships { nodes { role user { name email } } }', 2],
])('%s takes one query for each table', async (selection, tables) => {
  const { course, ta } = await site.createCourse();
  const query = `{ course(slug: "${course}") { ${selection} } }`;
  const statements = await site.recordSql(() => ta.get(query));
  expect(statements).toHaveLength(AUTHENTICATION + COURSE + tables);
  expect(statements.join()).not.toContain('"files"');
});

test("a student's history holds only their own work, and staff see all", async () => {
  const { course, student, ta } = await site.createCourse();
  const classmate = await site.createMember(course, 'STUDENT');
  const ids = [await site.submit(student, course, '('), await site.submit(classmate, course, '(')];
  const list = async (person, args = 'first: 10') => {
    const { submissions } = await readCourse(
      person,
      course,
      `submissions(${args}) { nodes { id } }`,
    );
    return submissions.nodes.map(({ id }) => id);
  };
  expect(await list(student)).toEqual([ids[0]]);
  expect(await list(ta)).toEqual(ids.toReversed());
  expect(await list(ta, 'mine: true')).toEqual([]);
});

test('a person sees their own courses, with their role', async () => {
  const { course, ta } = await site.createCourse();
  await site.createCourse();
  expect(await ta.get('{ viewer { courses { slug viewerRole } } }')).toEqual({
    courses: [{ slug: course, viewerRole: 'TA' }],
  });
});

test('the review queue filters, and a request is open until it is answered', async () => {
  const { course, student, ta, instructor } = await site.createCourse();
  const other = await site.createMember(course, 'STUDENT');
  await instructor.mutate('createSection', { course, name: 'B' }, '{ id }');
  await instructor.mutate('updateMember', { course, email: other.email, section: 'B' }, '{ id }');
  const [a, b, c] = [
    await site.submit(student, course, ''),
    await site.submit(student, course, '', 'token'),
    await site.submit(other, course, ''),
  ];
  await site.submit(ta, course, '');
  await finishRun(site, a, { ...PASS, borderline: true });
  await finishRun(site, b, { ...PASS, verdict: 'FAIL' });
  const ask = { submission: b, text: 'Please look' };
  const { id } = await student.mutate('requestRegrade', ask, '{ id }');
  expect((await student.tryMutation('requestRegrade', ask)).code).toBe('CONFLICT');
  const list = async (filter) =>
    (await readCourse(ta, course, `reviewQueue(${filter}) { nodes { id } }`)).reviewQueue.nodes.map(
      (node) => node.id,
    );
  const expected = {
    'first: 9': [a, b, c],
    'section: "B"': [c],
    'problem: "coin"': [a, c],
    'verdict: FAIL': [b],
    'borderline: true': [a],
    'openRequest: true': [b],
    'openRequest: false, status: GRADED': [a],
  };
  for (const [filter, ids] of Object.entries(expected)) {
    expect([filter, await list(filter)]).toEqual([filter, ids]);
  }
  await ta.mutate('answerRegradeRequest', { id, reply: 'It stands' }, '{ id }');
  expect(await list('openRequest: true')).toEqual([]);
});

test.each([
  ['first', 'after', 'endCursor'],
  ['last', 'before', 'startCursor'],
])('paging by %s skips nothing when the row of the cursor has left', async (size, side, end) => {
  const { course, student, instructor } = await site.createCourse();
  const people = [
    student,
    await site.createMember(course, 'STUDENT'),
    await site.createMember(course, 'STUDENT'),
  ];
  for (const person of people) {
    await site.submit(person, course, '');
    await site.submit(person, course, '');
  }
  const lists = [
    ['submissions', 'status: QUEUED', (id) => finishRun(site, id, PASS)],
    ['reviewQueue', 'status: QUEUED', (id) => finishRun(site, id, PASS)],
    [
      'gradebook',
      '',
      (id) => site.db.membership.update({ where: { id }, data: { isDropped: true } }),
    ],
  ];
  for (const [field, filter, remove] of lists) {
    const read = async (args) =>
      (
        await readCourse(
          instructor,
          course,
          `${field}(${filter} ${args}) { nodes { id } pageInfo { ${end} } }`,
        )
      )[field];
    const { nodes, pageInfo } = await read(`${size}: 1`);
    await remove(nodes[0].id);
    const rest = await read(`${size}: 9, ${side}: "${pageInfo[end]}"`);
    expect(rest.nodes.length).toBeGreaterThan(1);
    expect(rest.nodes).toEqual((await read('first: 9')).nodes);
  }
});

test('the gradebook, its export and the review queue take a fixed number of queries', async () => {
  const { course, student, instructor } = await site.createCourse();
  const selections = [
    'gradebook(first: 100) { nodes { name section user { email } grades { sets { items { explanation } } } } }',
    'gradebookCsv',
    'reviewQueue(first: 100) { nodes { verdict lateDays author { name } problem { title } grade { points } comments { text } regradeRequests { reply } } }',
  ];
  async function enroll(from, to) {
    const rows = Array.from(
      { length: to - from },
      (_, at) => `Student,many${from + at}@example.edu,A`,
    );
    await instructor.mutate(
      'importRoster',
      { course, fileBase64: toBase64(['name,email,section', ...rows].join('\n')) },
      '{ applied }',
    );
    await runSql(
      site.settings.databaseUrl,
      `
      WITH s AS (
        INSERT INTO "Submission" (id, "courseId", "problemId", "authorId", source, "currentRunId")
        SELECT gen_random_uuid(), p."courseId", p.id, m."userId", '', gen_random_uuid()
        FROM "Course" c JOIN "Problem" p ON p."courseId" = c.id JOIN "Membership" m ON m."courseId" = c.id
        WHERE c.slug = $1 RETURNING *)
      INSERT INTO "Run" (id, "submissionId", "versionId", status, verdict, score)
      SELECT s."currentRunId", s.id, p."versionId", 'GRADED', 'PASS', 1 FROM s JOIN "Problem" p ON p.id = s."problemId"`,
      [course],
    );
    const counts = [];
    for (const selection of selections) {
      counts.push((await site.recordSql(() => readCourse(instructor, course, selection))).length);
    }
    return counts;
  }
  await site.submit(student, course, '');
  const few = await enroll(0, 1);
  expect(await enroll(1, 300)).toEqual(few);
  expect(Math.max(...few)).toBeLessThan(25);
});
