import { MAX_PAGE_SIZE } from '../../api/limits.ts';
import { coinFiles, createCoinSet } from '../harness/coin-problem.ts';
import { useSite } from '../harness/site.ts';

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
  while (ids.length <= MAX_PAGE_SIZE) ids.unshift(await site.submit(student, course, ''));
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

test('a person sees their own courses, with their role', async () => {
  const { course, ta } = await site.createCourse();
  await site.createCourse();
  expect(await ta.get('{ viewer { courses { slug viewerRole } } }')).toEqual({
    courses: [{ slug: course, viewerRole: 'TA' }],
  });
});
