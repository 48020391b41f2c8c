import { jest } from '@jest/globals';
import {
  awaitValidation,
  publishFiles,
  toFileList,
  validateFiles,
  yesOrNo,
} from '../harness/authoring.ts';
import { coinFiles, PRIVATE_MARK } from '../harness/coin-problem.ts';
import { useSite } from '../harness/site.ts';
import { readCourse } from '../harness/term.ts';
import { waitFor } from '../harness/wait-for.ts';

const site = useSite();

let course, instructor, student;
beforeAll(async () => ({ course, instructor, student } = await site.createCourse()));

const edit = (from, to) => ({
  ...coinFiles,
  'problem.ts': coinFiles['problem.ts'].replace(from, to),
});
const tryPublishing = (slug, more = {}) =>
  instructor.tryMutation('publishDraft', { course, slug, ...more });

// test/grader/verify.test.ts has the other defects. These show that they reach the author.
test.each([
  ['a missing file', { 'statement.md': 'S' }, /problem.ts:null .*missing.*reference.ts:null/s],
  ['a syntax error', edit('trial:', 'trial: :'), /^problem.ts:8 Syntax error/],
  [
    'an endless loop',
    edit('export default', 'for (;;); export default'),
    /^problem.ts.*(time|long)/,
  ],
  ['a throw', edit('input: () => null', 'input: () => null.x'), /^problem.ts:7 .*TypeError/],
  [
    'greed for memory',
    edit('input: () => null', 'input() { for (const all = []; ; ) all.push(Array(1e5).fill(0)) }'),
    /^(problem|reference).ts.*memory/,
  ],
  ['nonsense', edit('side === 0 || side === 1', '7'), /must return true, false or a sentence/],
  ['too fine a tolerance', edit('tolerance: 0.3', 'tolerance: 1e-5'), /tolerance.*0\.00/],
  ['a wrong reference', { ...coinFiles, 'reference.ts': 'const flip = () => 2' }, /^reference.ts/],
  ['a question without a key', yesOrNo('neither'), /^question.md:\d+ .*No choice is right/],
])('a draft with %s fails, and cannot be published', async (_name, files, pattern) => {
  const { status, result } = await validateFiles(instructor, course, 'broken', files);
  const defects = result.defects.map(({ file, line, message }) => `${file}:${line} ${message}`);
  expect([status, defects.join('\n')]).toEqual(['FAILED', expect.stringMatching(pattern)]);
  expect((await tryPublishing('broken')).message).toContain('have defects');
});

const file = (path, text = '') => ({ path, text });
test.each([
  ['no files', 'x', [], /Give the files/],
  ['a path outside the package', 'x', [file('../problem.ts')], /has no place/],
  ['a file twice', 'x', [file('problem.ts'), file('problem.ts')], /twice/],
  ['a binary file', 'x', [file('problem.ts', 'a\0')], /not text/],
  ['a large file', 'x', [file('question.md', 'x'.repeat(65_537))], /64 KiB/],
  ['a question and a package', 'x', [file('question.md'), file('problem.ts')], /alone/],
  ['a bad slug', 'My Problem', [file('problem.ts')], /"slug" must be/],
  ['the slug of another kind', 'coin', [file('question.md')], /is a programming task/],
])('saving %s is refused', async (_name, slug, files, pattern) => {
  const { message } = await instructor.tryMutation('saveDraft', { course, slug, files });
  expect(message).toMatch(pattern);
});

test('only the very files that passed are published', async () => {
  const save = (files) =>
    instructor.mutate(
      'saveDraft',
      { course, slug: 'aye', files: toFileList(files) },
      '{ version }',
    );
  await validateFiles(instructor, course, 'aye', yesOrNo());
  const { version } = await save(yesOrNo('Nay'));
  expect((await tryPublishing('aye')).message).toContain('have not been validated');
  await save(yesOrNo());
  expect((await tryPublishing('aye', { version })).message).toContain('has changed');
  expect(await tryPublishing('aye')).toBeNull();
});

test('a waiting validation is reused for the same files, and gives way to newer ones', async () => {
  const start = async (files) => {
    const draft = { course, slug: 'waiting' };
    await instructor.mutate('saveDraft', { ...draft, files: toFileList(files) }, '{ id }');
    return (await instructor.mutate('validateDraft', draft, '{ id }')).id;
  };
  await site.stopWorker();
  const first = await start(yesOrNo());
  const again = await start(yesOrNo());
  const newer = await start(yesOrNo('Nay'));
  const early = await tryPublishing('waiting');
  await site.startWorker();
  expect(again).toBe(first);
  expect(early.message).toContain('waiting for validation');
  expect((await awaitValidation(instructor, first)).status).toBe('ERRORED');
  expect((await awaitValidation(instructor, newer)).status).toBe('PASSED');
});

test('a validation is given up after 15 minutes, with advice, and is not tried again', async () => {
  const timeout = jest.spyOn(AbortSignal, 'timeout').mockReturnValue(AbortSignal.abort());
  try {
    const { id, status, fault } = await validateFiles(instructor, course, 'slow', coinFiles);
    expect(timeout.mock.calls).toEqual([[15 * 60_000]]);
    expect([status, fault]).toEqual(['ERRORED', expect.stringMatching(/15 minutes.*smaller/)]);
    expect((await site.db.validation.findUnique({ where: { id } })).starts).toBe(1);
  } finally {
    timeout.mockRestore();
  }
  expect((await tryPublishing('slow')).message).toContain('have not been validated');
});

test('a fork changes no grade before a repin and a regrade, and its fault costs no attempt', async () => {
  const read = async (selection, who = instructor) => readCourse(who, course, selection);
  const readGrade = async () =>
    (await read('viewerGrades { sets { items { points attemptsUsed } } }', student)).viewerGrades
      .sets[0].items[0];
  const rareHeads = 'export const flip = (rng) => (rng.int(50) === 0 ? 1 : 0)';
  await site.awaitResult(student, await site.submit(student, course, rareHeads));
  expect(await readGrade()).toEqual({ points: 3.33, attemptsUsed: 1 });

  const input = { course, problem: 'coin' };
  const fork = await instructor.mutate('forkProblem', input, '{ files { path text } }');
  expect(fork.files).toEqual(expect.arrayContaining(toFileList(coinFiles)));
  expect((await instructor.tryMutation('forkProblem', input)).code).toBe('CONFLICT');
  // No solution of the package returns 77, so validation cannot find this.
  const changed = edit(
    'always: (side) =>',
    'weight: 2, always: (side) => (side === 77 && null.x) ||',
  );
  const { version, isPinned } = await publishFiles(instructor, course, 'coin', changed);
  expect(isPinned).toBe(false);
  expect(await instructor.mutate('repinProblem', input, '{ version }')).toEqual({ version });
  await instructor.mutate('addBundledSet', { course, bundledSet: 'coins' }, '{ id }');
  expect((await read('problem(slug: "coin") { version }')).problem.version).toBe(version);

  const broken = await site.submit(student, course, 'export const flip = () => 77');
  const fields = 'status fault';
  expect(await site.awaitResult(student, broken, fields)).toEqual({
    status: 'ERRORED',
    fault: null,
  });
  expect((await read('faults { problem fault count submission }')).faults).toEqual([
    {
      problem: 'coin',
      fault: expect.stringContaining('problem.ts:10'),
      count: 1,
      submission: broken,
    },
  ]);
  expect(await readGrade()).toEqual({ points: 3.33, attemptsUsed: 1 });

  const { id } = await instructor.mutate('regradeProblem', input, '{ id }');
  const { preview } = await waitFor(async () => {
    const regrade = await instructor.get(`{ regrade(id: "${id}") { preview { fingerprint } } }`);
    return regrade.preview && regrade;
  });
  await instructor.mutate('applyRegrade', { id, ...preview }, '{ id }');
  expect(await readGrade()).toEqual({ points: 5, attemptsUsed: 1 });

  const shipped = site.bundledSets[0].problems[0].version;
  await instructor.mutate('repinProblem', { ...input, version: shipped }, '{ id }');
  expect(await instructor.mutate('requeueSubmissions', input)).toBe(1);
  expect((await site.awaitResult(student, broken)).status).toBe('GRADED');
  expect(await instructor.mutate('requeueSubmissions', input)).toBe(0);
  expect((await read('faults { count }')).faults).toEqual([]);
});

test("another course reaches a course's own version by no slug, hash or id", async () => {
  const secret = { 'question.md': `${yesOrNo()['question.md']}${PRIVATE_MARK}\n` };
  const { version } = await publishFiles(instructor, course, 'ours', secret);
  const rival = await site.createCourse();
  const there = { course: rival.course };
  const read = (selection) =>
    rival.instructor.getError(`{ course(slug: "${rival.course}") { ${selection} } }`);
  const mutate = (name, input) => rival.instructor.tryMutation(name, { ...there, ...input });
  const bySlug = [
    await read('exportProblem(slug: "ours") { version }'),
    await read('draft(slug: "ours") { version }'),
    await read('question(slug: "ours") { title }'),
    await mutate('forkProblem', { problem: 'ours' }),
    await mutate('arrangeProblemSet', { problemSet: 'coins', items: ['ours'] }),
  ];
  await publishFiles(rival.instructor, rival.course, 'ours', yesOrNo());
  const byHash = [
    await read(`exportProblem(slug: "ours", version: "${version}") { version }`),
    await mutate('repinProblem', { problem: 'ours', version }),
  ];
  expect([...bySlug, ...byHash].map(({ code }) => code)).toEqual(Array(7).fill('NOT_FOUND'));
  expect((await mutate('publishDraft', { slug: 'ours', version })).code).toBe('CONFLICT');
});

test('an archived problem leaves the set and the gradebook, and comes back with its work', async () => {
  const { course, instructor, student } = await site.createCourse();
  await publishFiles(instructor, course, 'aye', yesOrNo());
  const answer = { course, question: 'aye', answer: 'A' };
  await student.mutate('answerQuestion', answer, '{ id }');
  const archive = (archived) =>
    instructor.mutate('archiveProblem', { course, problem: 'aye', archived }, '{ id }');
  const look = () =>
    readCourse(
      student,
      course,
      'viewerGrades { points maxPoints } problemSets { questions { slug } }',
    );
  const before = await look();
  expect(before.viewerGrades).toEqual({ points: 2, maxPoints: 12 });
  await archive(true);
  expect(await look()).toEqual({
    viewerGrades: { points: 0, maxPoints: 10 },
    problemSets: [{ questions: [] }],
  });
  expect((await student.tryMutation('answerQuestion', answer)).code).toBe('NOT_FOUND');
  await archive(false);
  expect(await look()).toEqual(before);
});
