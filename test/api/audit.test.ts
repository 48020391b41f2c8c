import { runSql } from '../harness/database.ts';
import { useSite } from '../harness/site.ts';
import { readCourse } from '../harness/term.ts';

const site = useSite();

test('the audit log holds a problem that a bundled set has gained when it is added again', async () => {
  const { course, instructor } = await site.createCourse();
  await site.db.problem.deleteMany({ where: { course: { slug: course }, slug: 'coin' } });
  await instructor.mutate('addBundledSet', { course, bundledSet: 'coins' }, '{ id }');
  const { auditLog } = await readCourse(
    instructor,
    course,
    'auditLog(first: 1) { nodes { action target } }',
  );
  expect(auditLog.nodes).toEqual([{ action: 'ASSIGNMENT_CHANGED', target: 'coin' }]);
});

test('the audit log holds each change of a grade, role or deadline, and no repeat', async () => {
  const { course, student, instructor } = await site.createCourse();
  const { email } = student;
  const problemSet = 'coins';
  const change = (name, input) => instructor.mutate(name, { course, ...input }, '{ __typename }');
  for (let round = 0; round < 2; round++) {
    await change('assignProblemSet', { problemSet, dueAt: '2030-10-05T12:00Z' });
    await change('grantExtension', {
      problemSet,
      email,
      dueAt: '2030-10-06T12:00Z',
      reason: 'Ill',
    });
    await change('overrideScore', { problem: 'coin', email, score: 1, reason: 'Oral' });
    await change('updateCourse', { graceDays: 2 });
  }
  await change('addMember', { email, role: 'TA' });
  const { auditLog } = await readCourse(
    instructor,
    course,
    'auditLog(first: 5) { nodes { action actor { email } before after } }',
  );
  expect(
    auditLog.nodes.map(({ action, actor, before, after }) => [
      action,
      actor.email,
      JSON.parse(before),
      JSON.parse(after),
    ]),
  ).toMatchObject([
    ['MEMBER_CHANGED', instructor.email, { role: 'STUDENT' }, { role: 'TA' }],
    ['COURSE_CHANGED', instructor.email, { graceDays: 0 }, { graceDays: 2 }],
    ['OVERRIDE_CHANGED', instructor.email, null, { score: 1, reason: 'Oral' }],
    ['EXTENSION_CHANGED', instructor.email, null, { dueAt: '2030-10-06T12:00:00.000Z' }],
    [
      'ASSIGNMENT_CHANGED',
      instructor.email,
      { dueAt: null },
      { dueAt: '2030-10-05T12:00:00.000Z' },
    ],
  ]);
});

test.each([
  'UPDATE "AuditEntry" SET reason = NULL',
  'DELETE FROM "AuditEntry"',
  'TRUNCATE "AuditEntry"',
])('the audit log refuses %s', async (sql) => {
  await expect(runSql(site.settings.databaseUrl, sql)).rejects.toThrow('append-only');
});

test('a change is undone if its entry cannot be written', async () => {
  const { course, student, ta } = await site.createCourse();
  await runSql(
    site.settings.databaseUrl,
    `ALTER TABLE "AuditEntry" ADD CHECK (reason <> 'Unwritable')`,
  );
  const error = await ta.tryMutation('overrideScore', {
    course,
    problem: 'coin',
    email: student.email,
    score: 1,
    reason: 'Unwritable',
  });
  expect(error.code).toBe('INTERNAL_SERVER_ERROR');
  const { viewerGrades } = await readCourse(student, course, 'viewerGrades { points }');
  expect(viewerGrades.points).toBe(0);
});
