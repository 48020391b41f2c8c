// The steps of a term, for tests that move the site's clock.
import { randomUUID } from 'node:crypto';
import { Client } from './client.ts';

/** Passes only the check `bit`, one of three. */
export const THIRD = 'export function flip() { return 0; }';

export const PASS = { verdict: 'PASS', score: 1, borderline: false };

export const toBase64 = (text) => Buffer.from(text).toString('base64');

export async function acceptLink(
  site,
  { url, email },
  { newPassword = randomUUID(), currentPassword } = {},
) {
  const input = { token: url.split('#')[1], newPassword, currentPassword };
  const { token } = await site.anonymous.mutate('acceptInvitation', input, '{ token }');
  return new Client(site.url, { email, password: newPassword, token });
}

export function readCourse(person, course, selection) {
  return person.get(`{ course(slug: "${course}") { ${selection} } }`);
}

/** Gives a waiting submission its result, for tests that run without a worker. */
export function finishRun(site, id, data) {
  return site.db.run.updateMany({
    where: { currentOf: { id } },
    data: { status: 'GRADED', finishedAt: new Date(), ...data },
  });
}
