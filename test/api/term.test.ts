// A term from roster to export, and the guides for each role, with a real worker.
import { readFileSync } from 'node:fs';
import { parse } from 'graphql';
import { essay, publishFiles } from '../harness/authoring.ts';
import { coinFiles, createCoinSet, fairCoin } from '../harness/coin-problem.ts';
import { useSite } from '../harness/site.ts';
import { acceptLink, readCourse, THIRD, toBase64 } from '../harness/term.ts';
import { waitFor } from '../harness/wait-for.ts';

/** The bit weighs as much as the other two checks together, so THIRD scores 0.5 here. */
const weighted = {
  ...coinFiles,
  'problem.ts': coinFiles['problem.ts'].replace('bit: {', 'bit: { weight: 2, required: true,'),
};
const tokenSet = { ...createCoinSet(weighted, 'token'), title: 'Tokens' };
const site = useSite({ bundledSets: [createCoinSet(), tokenSet] });

afterEach(() => (site.time = undefined));

async function submitAt(time, person, course, problem, source) {
  site.time = time;
  const id = await site.submit(person, course, source, problem);
  await site.awaitResult(person, id);
  return id;
}

test('a term, from roster to export', async () => {
  site.time = '2030-10-01T12:00Z';
  const { course, instructor, ta } = await site.createCourse({
    timeZone: 'America/New_York',
    graceDays: 1,
  });
  const roster = `name,email,student id,section
    Ada,ada@term.edu,001,A
    Bo,bo@term.edu,002,A
    Cy,cy@term.edu,003,B
    =Di,di@term.edu,004,B`;
  await instructor.mutate(
    'importRoster',
    { course, fileBase64: toBase64(roster), dropMissing: true },
    '{ applied }',
  );
  const { issued } = await ta.mutate('exportInvitations', { course }, '{ issued { email url } }');
  const people = await Promise.all(issued.map((link) => acceptLink(site, link)));
  const [ada, bo, cy, di] = ['ada', 'bo', 'cy', 'di'].map((name) =>
    people.find(({ email }) => email.startsWith(name)),
  );

  const assign = (problemSet, rules) =>
    instructor.mutate(
      'assignProblemSet',
      { course, problemSet, latePenalty: 0.1, ...rules },
      '{ id }',
    );
  await assign('coins', {
    dueAt: '2030-10-10T23:59',
    closeAt: '2030-10-15T23:59',
    points: [{ slug: 'coin', points: 30 }],
  });
  await assign('tokens', {
    releaseAt: '2030-10-20T08:00',
    dueAt: '2030-11-02T23:59',
    closeAt: '2030-11-06T23:59',
    countedAttempt: 'LATEST',
    points: [{ slug: 'token', points: 20 }],
  });
  await instructor.mutate(
    'grantExtension',
    { course, problemSet: 'coins', email: cy.email, dueAt: '2030-10-20T23:59', reason: 'Ill' },
    '{ id }',
  );

  // Coins: the best attempt counts.
  await submitAt('2030-10-09T12:00-04:00', ada, course, 'coin', fairCoin); // 30
  await submitAt('2030-10-10T12:00-04:00', ada, course, 'coin', THIRD);
  await submitAt('2030-10-10T12:00-04:00', di, course, 'coin', THIRD); // 10, overridden to 15
  await submitAt('2030-10-13T12:00-04:00', bo, course, 'coin', fairCoin); // 3 late, 1 grace: 24
  await submitAt('2030-10-19T12:00-04:00', cy, course, 'coin', fairCoin); // Extended: 30
  await ta.mutate(
    'overrideScore',
    { course, problem: 'coin', email: di.email, score: 0.5, reason: 'Close' },
    '{ points }',
  );

  // Tokens: the latest counts. 3 November has 25 hours.
  await submitAt('2030-11-01T12:00-04:00', cy, course, 'token', fairCoin);
  await submitAt('2030-11-02T12:00-04:00', cy, course, 'token', THIRD); // Half the weight: 10
  await submitAt('2030-11-02T12:00-04:00', di, course, 'token', 'export const flip = () => 2;'); // Required: 0
  await submitAt('2030-11-03T23:30-05:00', ada, course, 'token', fairCoin); // 1 late, 1 grace: 20
  await submitAt('2030-11-03T23:30-05:00', bo, course, 'token', fairCoin); // 1 late: 18

  site.time = '2030-12-01T12:00Z';
  const exported = await readCourse(
    instructor,
    course,
    'plain: gradebookCsv canvas: gradebookCsv(layout: CANVAS, section: "A") moodle: gradebookCsv(layout: MOODLE)',
  );
  const [header, ...rows] = exported.plain.trim().split('\r\n');
  expect(header).toBe('Name,Email,Student ID,Section,Coins,Tokens,Total');
  expect(rows.sort()).toEqual([
    "'=Di,di@term.edu,004,B,15,0,15",
    'Ada,ada@term.edu,001,A,30,20,50',
    'Bo,bo@term.edu,002,A,24,18,42',
    'Cy,cy@term.edu,003,B,30,10,40',
  ]);
  expect(exported.canvas.trim().split('\r\n').slice(1)).toEqual([
    'Points Possible,,,,,30,20',
    'Ada,,001,ada@term.edu,A,30,20',
    'Bo,,002,bo@term.edu,A,24,18',
  ]);
  expect(exported.moodle).toMatch(/bo@term\.edu.*,24,18\r\n/);

  const { viewerGrades } = await readCourse(
    bo,
    course,
    'viewerGrades { graceDaysLeft sets { items { explanation } } }',
  );
  expect(viewerGrades.graceDaysLeft).toBe(0);
  expect(viewerGrades.sets[0].items[0].explanation).toBe(
    'The best attempt, number 1 of 1, scored 100%. It was 3 days late, used 1 grace day, and lost 20% of that. That gives 24 of 30 points.',
  );
  const { problemStatistics } = await readCourse(
    ta,
    course,
    'problemStatistics(problem: "coin") { students passRate attempts failedChecks { name attempts } }',
  );
  expect(problemStatistics).toEqual({
    students: 4,
    passRate: 0.75,
    attempts: 5,
    failedChecks: [
      { name: 'fair', attempts: 2 },
      { name: 'heads', attempts: 2 },
    ],
  });
});

test('every operation in the guides runs', async () => {
  const operations = new Map(
    ['students', 'tas', 'instructors'].flatMap((guide) =>
      [...readFileSync(`docs/${guide}.md`, 'utf8').matchAll(/```graphql\n([^`]*)```/g)].map(
        ([, text]) => [parse(text).definitions[0].name.value, text],
      ),
    ),
  );
  const unused = new Set(operations.keys());
  site.time = '2030-09-01T12:00Z';
  const { course, instructor } = await site.createCourse();
  const common = {
    course,
    problem: 'coin',
    problemSet: 'coins',
    bundledSet: 'coins',
    email: 'guided@example.edu',
  };
  function run(person, name, variables = {}) {
    unused.delete(name);
    return person.get(operations.get(name), { ...common, ...variables });
  }

  await run(instructor, 'SetUp', { email: 'guide@example.edu' });
  await run(instructor, 'ImportRoster', {
    fileBase64: toBase64(`name,email,section\nGuided,${common.email},A`),
    dryRun: false,
  });
  const { issued } = await run(instructor, 'Invite');
  const ta = await acceptLink(
    site,
    issued.find(({ email }) => email === 'guide@example.edu'),
  );
  const token = issued.find(({ email }) => email === common.email).url.split('#')[1];
  const password = 'a long password';
  await run(site.anonymous, 'AcceptInvitation', { token, newPassword: password });
  const student = await site.signIn({ email: common.email, password });
  await run(instructor, 'Assign');
  await run(instructor, 'Extend');

  site.time = '2030-09-10T12:00Z';
  const practice = await run(student, 'Submit', { source: THIRD, practice: true });
  expect(await site.awaitResult(student, practice.id, 'report { practice }')).toEqual({
    report: { practice: true },
  });
  const { id } = await run(student, 'Submit', { source: THIRD, practice: false });
  await site.awaitResult(student, id);
  const request = await run(student, 'RequestRegrade', { id });
  const { reviewQueue } = await run(ta, 'Queue');
  expect(reviewQueue.nodes.map((node) => node.id)).toEqual([id]);
  const { report } = await run(ta, 'Review', { id });
  await run(ta, 'Replay', {
    id,
    trial: report.checks.flatMap(({ evidence }) => evidence).find(({ trial }) => trial).trial,
  });
  await run(ta, 'Comment', { id });
  await run(ta, 'Override');
  await run(ta, 'Answer', request);
  await run(
    instructor,
    'DiscardRegrade',
    await run(ta, 'RegradeOne', { id }).then(({ id }) => ({ id })),
  );
  await run(ta, 'SimilarPairs', await run(ta, 'Compare'));
  await run(instructor, 'Repin');
  const regrade = await run(instructor, 'RegradeAll');
  const { fingerprint } = await waitFor(
    async () => (await run(instructor, 'Preview', regrade)).preview,
  );
  await run(instructor, 'ApplyRegrade', { ...regrade, fingerprint });

  site.time = '2030-10-01T12:00Z';
  const feedback = await run(student, 'Feedback', { id });
  expect([feedback.comments.length, feedback.grade.override.score]).toEqual([1, 0.8]);
  expect(feedback.regradeRequests[0].reply).not.toBeNull();
  expect((await run(student, 'MyGrades')).viewerGrades.sets[0].points).toBe(16);
  await publishFiles(instructor, course, 'essay', essay());
  expect((await run(student, 'ReadQuestion', { question: 'essay' })).question.key).not.toBeNull();
  await run(
    ta,
    'GradeAnswer',
    await run(ta, 'AnswerQuestion', { question: 'essay', answer: 'So.' }),
  );
  await run(ta, 'Faults');
  await run(ta, 'Requeue');
  await run(instructor, 'Gradebook');
  await run(instructor, 'AuditLog');
  await run(ta, 'ResetPassword');
  await run(instructor, 'Drop');
  expect([...unused]).toEqual([]);
});
