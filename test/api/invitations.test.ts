// Links that invite, confirm an account or reset a password.
import { randomUUID } from 'node:crypto';
import request from 'supertest';
import { resetUser } from '../../api/accounts/users.ts';
import { useShell } from '../harness/command.ts';
import { useSite } from '../harness/site.ts';
import { acceptLink, readCourse, toBase64 } from '../harness/term.ts';

const site = useSite({ hasWorker: false });
const { run } = useShell();
afterEach(() => (site.time = undefined));

async function setUp() {
  const people = await site.createCourse();
  const { course, instructor } = people;
  async function invite(email = `${randomUUID()}@example.edu`, issuer = instructor) {
    const fileBase64 = toBase64(`name,email\nInvited,${email}`);
    await instructor.mutate('importRoster', { course, fileBase64 }, '{ applied }');
    const links = '{ issued { email url } withheld { reason } }';
    const { issued, withheld } = await issuer.mutate('exportInvitations', { course, email }, links);
    return issued[0] ?? withheld[0];
  }
  return { ...people, invite };
}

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
