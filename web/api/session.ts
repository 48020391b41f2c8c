// The server keeps the token in a cookie that scripts cannot read.
import { sendJson } from './request.ts';

type Credentials =
  | { email: string; password: string }
  | { invitation: string; newPassword: string; currentPassword?: string };

export async function openSession(credentials: Credentials): Promise<void> {
  await sendJson('POST', '/session', credentials);
}

/** Loads the page anew, so that nothing of this person stays in memory. */
export async function closeSession(): Promise<void> {
  await sendJson('DELETE', '/session', {});
  location.assign('/');
}
