// The bulk jobs: regrades and similarity reports.
import { coinFiles, createCoinSet } from '../harness/coin-problem.ts';
import { useSite } from '../harness/site.ts';
import { finishRun, PASS, readCourse, THIRD } from '../harness/term.ts';
import { waitFor } from '../harness/wait-for.ts';

const site = useSite();

async function submitAndWait(person, course, source) {
  const id = await site.submit(person, course, source);
  await site.awaitResult(person, id);
  return id;
}

const PREVIEW = `query ($id: ID!) { regrade(id: $id) { preview {
  fingerprint riseCount fallCount changes { nodes { email before after } } } } }`;
const awaitPreview = (person, id) =>
  waitFor(async () => (await person.get(PREVIEW, { id })).preview);

test('a regrade lowers no grade unnoticed, and keeps overrides', async () => {
  const { course, student: faller, ta, instructor } = await site.createCourse();
  const [riser, overridden] = [
    await site.createMember(course, 'STUDENT'),
    await site.createMember(course, 'STUDENT'),
  ];
  const twos = 'export const flip = () => 2;';
  const fallen = await submitAndWait(faller, course, THIRD);
  await submitAndWait(riser, course, twos);
  await submitAndWait(overridden, course, THIRD);
  await ta.mutate(
    'overrideScore',
    { course, problem: 'coin', email: overridden.email, score: 0.9, reason: 'Oral' },
    '{ points }',
  );
  const readPoints = () =>
    Promise.all(
      [faller, riser, overridden].map(
        async (person) =>
          (await readCourse(person, course, 'viewerGrades { points }')).viewerGrades.points,
      ),
    );
  expect(await readPoints()).toEqual([3.33, 0, 9]);

  // In the next release the first check wants a 2.
  const changed = coinFiles['problem.ts'].replace('side === 0 || side === 1', 'side === 2');
  await site.stopWorker();
  await site.startWorker({
    bundledSets: [createCoinSet({ ...coinFiles, 'problem.ts': changed, 'reference.ts': twos })],
  });
  await instructor.mutate('repinProblem', { course, problem: 'coin' }, '{ id }');
  const start = async () =>
    (await instructor.mutate('regradeProblem', { course, problem: 'coin' }, '{ id }')).id;

  const discarded = await start();
  expect((await ta.tryMutation('regradeSubmission', { submission: fallen })).code).toBe('CONFLICT');
  expect((await ta.tryMutation('discardRegrade', { id: discarded })).code).toBe('FORBIDDEN');
  await instructor.mutate('discardRegrade', { id: discarded }, '{ id }');

  const id = await start();
  const stale = await awaitPreview(instructor, id);
  expect(stale).toMatchObject({ riseCount: 1, fallCount: 1 });
  expect(stale.changes.nodes).toEqual([
    { email: faller.email, before: 3.33, after: 0 },
    { email: riser.email, before: 0, after: 6.67 },
  ]);
  expect(await readPoints()).toEqual([3.33, 0, 9]);

  await instructor.mutate(
    'assignProblemSet',
    { course, problemSet: 'coins', points: [{ slug: 'coin', points: 30 }] },
    '{ id }',
  );
  expect(
    (await instructor.tryMutation('applyRegrade', { id, fingerprint: stale.fingerprint })).message,
  ).toContain('preview again');
  expect(await readPoints()).toEqual([10, 0, 27]);
  const { fingerprint } = await awaitPreview(instructor, id);
  await instructor.mutate('applyRegrade', { id, fingerprint }, '{ id }');
  expect(await readPoints()).toEqual([0, 20, 27]);
  expect((await instructor.tryMutation('applyRegrade', { id, fingerprint })).code).toBe('CONFLICT');
  expect(await site.db.run.count({ where: { submissionId: fallen } })).toBe(3);
  const { auditLog } = await readCourse(
    instructor,
    course,
    `auditLog(action: GRADE_REGRADED, email: "${faller.email}") { nodes { before after } }`,
  );
  expect(
    auditLog.nodes.map(({ before, after }) => [
      JSON.parse(before).points,
      JSON.parse(after).points,
    ]),
  ).toEqual([[10, 0]]);

  await site.stopWorker();
  await site.startWorker();
});

test('a preview knows that an ERRORED attempt, once regraded, lowers no grade', async () => {
  const { course, student, instructor } = await site.createCourse();
  const rules = { course, problemSet: 'coins', countedAttempt: 'LATEST' };
  await instructor.mutate('assignProblemSet', rules, '{ id }');
  await finishRun(site, await submitAndWait(student, course, '('), PASS);
  const submission = await submitAndWait(student, course, '(');
  await finishRun(site, submission, { status: 'ERRORED', verdict: null, score: null });
  const { id } = await instructor.mutate('regradeSubmission', { submission }, '{ id }');
  const { fingerprint, changes } = await awaitPreview(instructor, id);
  await instructor.mutate('applyRegrade', { id, fingerprint }, '{ id }');
  expect(await site.awaitResult(student, submission, 'score grade { points }')).toEqual({
    score: 0,
    grade: { points: 10 },
  });
  expect(changes.nodes).toEqual([]);
});

test('regrades and similarity reports yield to a live submission that came after them', async () => {
  const { course, student, instructor } = await site.createCourse();
  for (let count = 0; count < 3; count++) await submitAndWait(student, course, '(');
  await site.stopWorker();
  const regrade = await instructor.mutate(
    'regradeProblem',
    { course, problem: 'coin' },
    '{ id preview { riseCount } }',
  );
  expect(regrade.preview).toBeNull();
  expect(
    (await instructor.tryMutation('applyRegrade', { id: regrade.id, fingerprint: '' })).message,
  ).toContain('still running');
  const report = await instructor.mutate(
    'requestSimilarityReport',
    { course, problem: 'coin' },
    '{ id }',
  );
  const live = await site.submit(student, course, '(');
  await site.startWorker({ concurrency: 1 });
  await awaitPreview(instructor, regrade.id);

  const { finishedAt } = await site.db.run.findFirst({ where: { submissionId: live } });
  const bulk = [
    ...(await site.db.run.findMany({ where: { regradeId: regrade.id } })),
    await site.db.similarityReport.findUnique({ where: report }),
  ];
  expect(bulk.map((job) => job.finishedAt > finishedAt)).toEqual([true, true, true, true]);
});

test('a similarity report ranks a renamed copy first, and knows the reference', async () => {
  const { course, student, ta } = await site.createCourse();
  const original = `export function flip(rng) {
    let total = 0;
    for (let round = 0; round < 3; round++) {
      if (rng.bit() === 1) total = total + 1;
      else total = total + 2;
    }
    while (total > 1) total -= 2;
    return total;
  }`;
  const copier = await site.createMember(course, 'STUDENT');
  const ids = [
    await submitAndWait(student, course, original),
    await submitAndWait(
      copier,
      course,
      original.replaceAll('total', 'sum').replaceAll('round', 'i'),
    ),
  ];
  // A later, worse attempt does not hide the one that counts.
  await submitAndWait(copier, course, '(');
  const third = await site.createMember(course, 'STUDENT');
  const reference =
    'export const flip = (rng) => [rng.bit(), rng.bit(), rng.bit()].map((x) => x * 1).reduce((a, b) => a ^ b, 0);';
  const leaked = await submitAndWait(third, course, reference);
  const { files, title, description } = await site.db.problemVersion.findFirst({
    where: { problems: { some: { slug: 'coin', course: { slug: course } } } },
  });
  await site.db.problemVersion.create({
    data: { id: 'longer', title, description, files: { ...files, 'reference.ts': reference } },
  });
  await site.db.problem.updateMany({
    where: { slug: 'coin', course: { slug: course } },
    data: { versionId: 'longer' },
  });

  const request = () =>
    ta.mutate(
      'requestSimilarityReport',
      { course, problem: 'coin' },
      '{ id status reference pairs { nodes { similarity left { id } right { id } matches { left { startLine } } } } }',
    );
  const report = await waitFor(async () => {
    const found = await request();
    return found.status === 'DONE' && found;
  });
  const matches = expect.arrayContaining([{ left: { startLine: expect.any(Number) } }]);
  expect(report.reference).toBe(reference);
  expect(report.pairs.nodes.slice(0, 2)).toEqual(
    expect.arrayContaining([
      { similarity: 1, left: { id: ids[0] }, right: { id: ids[1] }, matches },
      { similarity: 1, left: { id: leaked }, right: null, matches },
    ]),
  );
});
