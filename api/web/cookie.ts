// The browser's way to carry a token. Scripts cannot read it, and other sites cannot have it sent.
import type { IncomingMessage } from 'node:http';
import { parseCookie, stringifySetCookie } from 'cookie';

function describeCookie(publicUrl: string): { name: string; secure: boolean } {
  const secure = publicUrl.startsWith('https:');
  // The prefix keeps a neighbouring subdomain from planting a sign-in of its own.
  return { name: secure ? '__Host-tailbound' : 'tailbound', secure };
}

/** The Authorization header, or else the cookie's token in the same form. */
export function readAuthorization(
  { headers }: IncomingMessage,
  publicUrl: string,
): string | undefined {
  if (headers.authorization?.match(/^Bearer\b/i)) return headers.authorization;
  const token = parseCookie(headers.cookie ?? '')[describeCookie(publicUrl).name];
  return token && `Bearer ${token}`;
}

export function formatCookie(publicUrl: string, token: string, expires: Date): string {
  return stringifySetCookie({
    ...describeCookie(publicUrl),
    value: token,
    expires,
    path: '/',
    httpOnly: true,
    sameSite: 'strict',
  });
}
