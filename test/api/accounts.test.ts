import { useSite } from '../harness/site.ts';
import { waitFor } from '../harness/wait-for.ts';

const site = useSite({ hasWorker: false });

const VIEWER = '{ viewer { email } }';
const trySignIn = (input) => site.anonymous.tryMutation('signIn', input);
const tryCreate = (input) => site.admin.tryMutation('createUser', input);

test('neither a password nor a token is stored or logged', async () => {
  const { email, password, token } = await site.createPerson();
  const user = await site.db.user.findUnique({ where: { email }, include: { tokens: true } });
  expect(user.passwordHash).toMatch(/^scrypt:/);
  expect(user.tokens).toHaveLength(1);
  const everything = JSON.stringify([user, site.logLines]);
  expect(everything).not.toContain(password);
  expect(everything).not.toContain(token);
});

test('signing in does not tell which accounts exist', async () => {
  const { email } = await site.createPerson();
  const wrongPassword = await trySignIn({ email, password: 'not the password' });
  expect(wrongPassword.code).toBe('UNAUTHENTICATED');
  for (const unknown of ['nobody@example.edu', 'no address', 'nul\0@example.edu']) {
    expect(await trySignIn({ email: unknown, password: 'not the password' })).toEqual(
      wrongPassword,
    );
  }
});

test('the case of an address and the composition of accents do not matter', async () => {
  expect(
    await tryCreate({
      email: 'Zoe@Example.edu',
      name: 'Zoë',
      password: 'cr\u00e8me br\u00fbl\u00e9e',
    }),
  ).toBeNull();
  expect(
    await trySignIn({ email: ' ZOE@example.edu ', password: 'cre\u0300me bru\u0302le\u0301e' }),
  ).toBeNull();
  const again = await tryCreate({ email: 'zoe@example.edu', name: 'Zoë', password: 'another one' });
  expect(again.code).toBe('CONFLICT');
});

test.each([
  ['email', 'no address'],
  ['name', ' '],
  ['name', 'a\0b'],
  ['name', 'half a pair \ud83d'],
  ['password', 'short'],
])('a bad %s is refused by name: %j', async (field, value) => {
  const input = { email: 'new@example.edu', name: 'New', password: 'long enough', [field]: value };
  expect(await tryCreate(input)).toEqual({
    code: 'BAD_USER_INPUT',
    message: expect.stringContaining(`"${field}" must`),
  });
});

test('a token stops working when it is signed out, revoked or expired', async () => {
  const person = await site.createPerson();
  const [signedOut, revoked] = [await site.signIn(person), await site.signIn(person)];
  const { tokens } = await revoked.get('{ viewer { tokens { nodes { id isCurrent } } } }');
  const { id } = tokens.nodes.find((token) => token.isCurrent);

  const byAdmin = await site.admin.tryMutation('revokeToken', { id }, '');
  expect(byAdmin.code).toBe('NOT_FOUND');
  await person.mutate('revokeToken', { id });
  await signedOut.get('mutation { signOut }');
  expect(await person.getError(VIEWER)).toBeNull();
  const where = { user: { email: person.email } };
  expect(await site.db.token.updateMany({ where, data: { expiresAt: new Date(0) } })).toEqual({
    count: 1,
  });

  for (const client of [signedOut, revoked, person]) {
    expect((await client.getError(VIEWER)).code).toBe('UNAUTHENTICATED');
  }
});

test('changing a password takes the old one, and signs out everywhere else', async () => {
  const person = await site.createPerson();
  const elsewhere = await site.signIn(person);
  const { email, password } = person;
  const newPassword = 'a better password';
  await expect(
    person.mutate('changePassword', { currentPassword: 'guess', newPassword }),
  ).rejects.toThrow('is wrong');
  await person.mutate('changePassword', { currentPassword: password, newPassword });

  expect(await person.getError(VIEWER)).toBeNull();
  expect((await elsewhere.getError(VIEWER)).code).toBe('UNAUTHENTICATED');
  expect((await trySignIn({ email, password })).code).toBe('UNAUTHENTICATED');
  expect(await trySignIn({ email, password: newPassword })).toBeNull();
});

test('a sign-in that a reset overtakes gives no token', async () => {
  const { email, password } = await site.createPerson();
  let signingIn;
  await site.db.$transaction(
    async (tx) => {
      await tx.user.update({ where: { email }, data: { passwordHash: null } });
      signingIn = trySignIn({ email, password });
      await Promise.race([waitFor(() => site.countLockWaits()), signingIn]);
    },
    { timeout: 120_000 },
  );
  expect((await signingIn).code).toBe('UNAUTHENTICATED');
});
