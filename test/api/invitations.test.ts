// Rosters, invitations and resets, through the API and on the command line.
import { randomUUID } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import request from 'supertest';
import { resetUser } from '../../api/accounts/users.ts';
import { MAX_ROSTER_BYTES } from '../../api/rosters/reading/index.ts';
import { fairCoin } from '../harness/coin-problem.ts';
import { useShell } from '../harness/command.ts';
import { useSite } from '../harness/site.ts';
import { acceptLink, readCourse, toBase64 } from '../harness/term.ts';

const site = useSite();
const { home, run } = useShell();
afterEach(() => (site.time = undefined));

const RESULT = `{ applied unchangedCount added { name email externalId section } missing { email }
  staff { email } changed { email changes { field before after } } errors { line message } }`;

async function setUp() {
  const people = await site.createCourse();
  const { course, instructor } = people;
  const importRoster = (file, options = {}) =>
    instructor.mutate('importRoster', { course, fileBase64: toBase64(file), ...options }, RESULT);
  return {
    ...people,
    importRoster,
    async invite(email = `${randomUUID()}@example.edu`, issuer = instructor) {
      await importRoster(`name,email\nInvited,${email}`);
      const { issued, withheld } = await issuer.mutate(
        'exportInvitations',
        { course, email },
        '{ issued { email url } withheld { reason } }',
      );
      return issued[0] ?? withheld[0];
    },
  };
}

describe('a roster', () => {
  test('is previewed, applied whole or not at all, and changes nothing when repeated', async () => {
    const { course, student, ta, instructor, importRoster } = await setUp();
    const countRows = async () => [
      await site.db.user.count(),
      await site.db.section.count(),
      await site.db.auditEntry.count(),
    ];
    const file = `name,email,student id,section\nAda,ada@r.edu,001,A\nA TA,${ta.email},,`;
    const before = await countRows();
    const preview = await importRoster(file, { dryRun: true });
    expect(preview).toMatchObject({
      applied: false,
      added: [{ name: 'Ada', email: 'ada@r.edu', externalId: '001', section: 'A' }],
      missing: [{ email: student.email }],
      staff: [{ email: ta.email }],
    });
    expect(await importRoster(`${file}\nBo,no address,002,A`)).toMatchObject({
      applied: false,
      errors: [{ line: 4 }],
    });
    expect(await countRows()).toEqual(before);

    const results = await Promise.all([importRoster(file), importRoster(file)]);
    expect(results.map(({ added }) => added.length).sort()).toEqual([0, 1]);
    const after = await countRows();
    expect(await importRoster(file)).toMatchObject({ added: [], changed: [], unchangedCount: 1 });
    expect(await countRows()).toEqual(after);

    expect(
      (await importRoster('name,email,student id\nAda,new@r.edu,001')).errors[0].message,
    ).toContain('belongs to "ada@r.edu"');
    const { changed } = await importRoster('name,email,section\nAda L,ada@r.edu,B', {
      dropMissing: true,
    });
    expect(changed[0].changes).toEqual([
      { field: 'name', before: 'Ada', after: 'Ada L' },
      { field: 'section', before: 'A', after: 'B' },
    ]);
    const { gradebook } = await readCourse(
      instructor,
      course,
      'gradebook { nodes { externalId section user { name } } }',
    );
    expect(gradebook.nodes).toEqual([{ externalId: '001', section: 'B', user: { name: 'Ada L' } }]);
  });

  test("cannot rename another course's member", async () => {
    const [{ student }, { importRoster }] = [await setUp(), await setUp()];
    for (const name of ['First', 'Second'])
      await importRoster(`name,email\n${name},${student.email}`);
    expect(await student.get('{ viewer { name } }')).toEqual({ name: 'STUDENT' });
  });

  test('of the largest size fits into a request, and one that is not Base64 is refused', async () => {
    const { course, instructor, importRoster } = await setUp();
    const rows = Array.from(
      { length: 250 },
      (_, at) => `Student,big${at}@r.edu,${'x'.repeat(8300)}`,
    );
    const file = ['name,email,notes', ...rows].join('\n').padEnd(MAX_ROSTER_BYTES, '\n');
    expect((await importRoster(file, { dryRun: true })).added).toHaveLength(250);
    expect(
      (await instructor.tryMutation('importRoster', { course, fileBase64: 'name,email' })).message,
    ).toContain('Base64');
  });
});

test('a dropped student loses access and keeps their work', async () => {
  const { course, student, instructor } = await setUp();
  const id = await site.submit(student, course, fairCoin);
  await site.awaitResult(student, id);
  await instructor.mutate('dropMember', { course, email: student.email }, '{ id }');
  expect((await student.tryMutation('submit', { course, problem: 'coin', source: '' })).code).toBe(
    'NOT_FOUND',
  );
  expect((await student.getError(`{ submission(id: "${id}") { id } }`)).code).toBe('NOT_FOUND');
  expect(await student.get('{ viewer { courses { slug } } }')).toEqual({ courses: [] });
  const seen = await readCourse(
    instructor,
    course,
    'gradebookCsv gradebook(dropped: true) { nodes { grades { points } } }',
  );
  expect(seen.gradebookCsv).not.toContain(student.email);
  expect(seen.gradebook.nodes).toEqual([{ grades: { points: 10 } }]);
  await instructor.mutate('addMember', { course, email: student.email, role: 'STUDENT' }, '{ id }');
  expect((await readCourse(student, course, 'viewerGrades { points }')).viewerGrades.points).toBe(
    10,
  );
});

test("adding an address does not reveal its account's name", async () => {
  const { course, instructor } = await setUp();
  const { email } = await site.createPerson('Private Name');
  const added = await instructor.mutate(
    'addMember',
    { course, email, role: 'TA' },
    '{ name user { name } }',
  );
  expect(added).toEqual({ name: email, user: { name: email } });
  const log = await readCourse(instructor, course, 'auditLog { nodes { after user { name } } }');
  expect(JSON.stringify(log)).not.toContain('Private');
  expect(
    await instructor.mutate('addMember', { course, email, role: 'TA', name: 'Given' }, '{ name }'),
  ).toEqual({ name: 'Given' });
});

test('an instructor cannot demote themselves', async () => {
  const { course, instructor } = await setUp();
  const input = { course, email: instructor.email, role: 'TA' };
  expect((await instructor.tryMutation('addMember', input))?.code).toBe('CONFLICT');
});

describe('a link', () => {
  const refusal = (link, passwords) =>
    acceptLink(site, link, passwords).then(
      () => 'accepted',
      (error) => error.message,
    );

  test('works once, expires, and is stored hashed', async () => {
    const { invite } = await setUp();
    const link = await invite();
    const [address, token] = link.url.split('#');
    expect(address).toBe(`${site.url}/invitation`);
    expect(
      JSON.stringify([
        await site.db.invitation.findMany(),
        await site.db.auditEntry.findMany(),
        site.logLines,
      ]),
    ).not.toContain(token);
    const spare = await invite(link.email);
    expect(await refusal(link, { newPassword: 'short' })).toContain('at least 10');
    const outcomes = await Promise.all([refusal(link), refusal(link), refusal(spare)]);
    expect(outcomes.filter((outcome) => outcome === 'accepted')).toHaveLength(1);

    const late = await invite();
    site.time = Date.now() + 14 * 86_400_000;
    expect(await refusal(late)).toContain('has expired');
  });

  test('resets a password and signs the account out', async () => {
    const { course, student, ta } = await setUp();
    const renewed = await acceptLink(
      site,
      await ta.mutate('issuePasswordReset', { course, email: student.email }, '{ email url }'),
    );
    expect((await student.getError('{ viewer { id } }')).code).toBe('UNAUTHENTICATED');
    await expect(site.signIn(student)).rejects.toThrow('wrong');
    await site.signIn(renewed);
  });

  test('is not issued for an account with more rights than its issuer', async () => {
    const [here, elsewhere] = [await setUp(), await setUp()];
    const { course, ta, instructor, invite } = here;
    const reset = async (issuer, { email }) =>
      (await issuer.tryMutation('issuePasswordReset', { course, email }))?.code;
    expect(await reset(instructor, elsewhere.student)).toBe('NOT_FOUND');
    for (const person of [site.admin, elsewhere.student, elsewhere.instructor]) {
      expect(await invite(person.email)).toBeUndefined();
      expect(await reset(instructor, person)).toBe('FORBIDDEN');
    }
    expect(await reset(ta, instructor)).toBe('FORBIDDEN');
    expect(await reset(ta, await site.createMember(course, 'TA'))).toBe('FORBIDDEN');
    expect(await reset(site.admin, elsewhere.student)).toBeUndefined();
    const { email } = await elsewhere.invite();
    expect((await invite(email)).reason).toContain('outside this course');
    await acceptLink(site, await invite(email, site.admin));
  });

  test('stops working when the account gains rights, or its issuer loses them', async () => {
    const [here, elsewhere] = [await setUp(), await setUp()];
    const { course, ta, instructor, invite } = here;
    const [joined, promoted, orphaned, admin] = [
      await invite(),
      await invite(undefined, ta),
      await invite(undefined, ta),
      await invite(),
    ];
    await elsewhere.invite(joined.email);
    expect(await refusal(joined)).toContain('outside this course');
    await instructor.mutate(
      'addMember',
      { course, email: promoted.email, role: 'INSTRUCTOR' },
      '{ id }',
    );
    expect(await refusal(promoted)).toContain('higher role');
    await instructor.mutate('dropMember', { course, email: ta.email }, '{ id }');
    expect(await refusal(orphaned)).toContain('higher role');
    await resetUser(site.db, { email: admin.email, name: 'Admin', password: randomUUID() }, true);
    expect(await refusal(admin)).toContain('NOT_FOUND');
  });

  test('that staff used themselves opens no course that the account joins later', async () => {
    const [here, elsewhere] = [await setUp(), await setUp()];
    const holder = await acceptLink(site, await here.invite());
    const second = await elsewhere.invite(holder.email);
    const countCourses = async () =>
      (await holder.get('{ viewer { courses { slug } } }')).courses.length;
    expect(await countCourses()).toBe(1);
    expect((await holder.getError(`{ course(slug: "${elsewhere.course}") { id } }`)).code).toBe(
      'NOT_FOUND',
    );
    // It takes the password and the second course's link, which only the owner has both of.
    const currentPassword = holder.password;
    expect(await refusal(second)).toContain('currentPassword');
    expect(await refusal(second, { currentPassword: 'a guess' })).toContain('current password');
    expect(await refusal(second, { currentPassword, newPassword: currentPassword })).toContain(
      'differ',
    );
    const owner = await acceptLink(site, second, { currentPassword });
    expect((await owner.get('{ viewer { courses { slug } } }')).courses).toHaveLength(2);
    expect((await holder.getError('{ viewer { id } }')).code).toBe('UNAUTHENTICATED');
    await expect(site.signIn(holder)).rejects.toThrow('wrong');
  });

  test.each(['TA', 'INSTRUCTOR'])(
    'that a TA used gains nothing by a promotion to %s',
    async (role) => {
      const { course, ta, instructor, invite } = await setUp();
      const holder = await acceptLink(site, await invite(undefined, ta));
      const { email } = holder;
      await instructor.mutate('addMember', { course, email, role }, '{ id }');
      expect(await holder.get('{ viewer { courses { slug } } }')).toEqual({ courses: [] });
      expect((await invite(email, ta)).reason).toContain('higher role');
      const owner = await acceptLink(site, await invite(email), {
        currentPassword: holder.password,
      });
      expect(await readCourse(owner, course, 'viewerRole')).toEqual({ viewerRole: role });
      expect((await holder.getError('{ viewer { id } }')).code).toBe('UNAUTHENTICATED');
    },
  );

  test.each(['addMember', 'importRoster'])(
    'ignores a course that dropped the account, until %s restores it',
    async (way) => {
      const [here, { course, instructor, invite }] = [await setUp(), await setUp()];
      const { email } = await invite();
      await instructor.mutate('dropMember', { course, email }, '{ id }');
      const link = await here.invite(email);
      expect(link.reason).toBeUndefined();
      const holder = await acceptLink(site, link);
      if (way === 'importRoster') await invite(email);
      else await instructor.mutate('addMember', { course, email, role: 'STUDENT' }, '{ id }');
      expect((await holder.get('{ viewer { courses { slug } } }')).courses).toEqual([
        { slug: here.course },
      ]);
    },
  );

  test('that confirms signs a browser in with one token, which only the cookie holds', async () => {
    const [here, elsewhere] = [await setUp(), await setUp()];
    const { email, password } = await acceptLink(site, await here.invite());
    const { url } = await elsewhere.invite(email);
    const browser = request.agent(site.url);
    const { text } = await browser.post('/session').send({
      invitation: url.split('#')[1],
      currentPassword: password,
      newPassword: 'a new password',
    });
    expect(text).not.toContain('tb_');
    const query = '{ viewer { courses { slug } tokens { nodes { isCurrent } } } }';
    const { viewer } = (await browser.post('/graphql').send({ query })).body.data;
    expect([viewer.courses.length, viewer.tokens.nodes]).toEqual([2, [{ isCurrent: true }]]);
  });

  test('that confirms takes both passwords on the command line', async () => {
    const [here, elsewhere] = [await setUp(), await setUp()];
    const { email, password } = await acceptLink(site, await here.invite());
    const { url } = await elsewhere.invite(email);
    await run(['accept-invitation', url], { input: `${password}\r\na new password\r\n` });
    const owner = await site.signIn({ email, password: 'a new password' });
    expect((await owner.get('{ viewer { courses { slug } } }')).courses).toHaveLength(2);
  });
});

test('the command line takes a student from the roster to the gradebook', async () => {
  const { course, instructor } = await setUp();
  const env = {
    TAILBOUND_URL: site.url,
    TAILBOUND_TOKEN: instructor.token,
    TAILBOUND_COURSE: course,
  };
  writeFileSync(join(home, 'roster.csv'), Buffer.from('Wer;Wo\r\nZoë Müller;zm1\r\n', 'latin1'));
  const args = [
    'import-roster',
    'roster.csv',
    '--column',
    'name=Wer',
    '--column',
    'email=2',
    '--email-domain',
    'cli.edu',
  ];
  expect((await run([...args, '--dry-run'], { env })).stdout).toMatch(
    /Added: 1\n {2}Zoë Müller <zm1@cli.edu>[^]*dry run/,
  );
  expect(JSON.parse((await run([...args, '--json'], { env })).stdout)).toMatchObject({
    applied: true,
    added: [{ email: 'zm1@cli.edu' }],
  });

  await run(['export-invitations', '--output', 'links.csv'], { env });
  expect(statSync(join(home, 'links.csv')).mode & 0o777).toBe(0o600);
  const [link] = /http[^,]+/.exec(readFileSync(join(home, 'links.csv'), 'utf8'));
  expect((await run(['accept-invitation', link], { input: 'a long password\n' })).stdout).toContain(
    'as zm1@cli.edu',
  );
  writeFileSync(join(home, 'coin.ts'), fairCoin);
  expect(
    JSON.parse((await run(['submit', 'coin', 'coin.ts', '--practice', '--json'])).stdout),
  ).toMatchObject({ practice: true, verdict: 'PASS' });
  expect((await run(['export-gradebook', '--layout', 'canvas'], { env })).stdout).toMatch(
    /^Student,ID[^]*\nZoë Müller,[^\n]*,\r\n/,
  );
});
