import type { Platform } from '../platform/index.ts';
import { findViewer, type Viewer } from './accounts/viewer.ts';
import { ApiError } from './errors.ts';

export interface Context extends Omit<Platform, 'close'> {
  /** Null unless the request has a valid token. */
  viewer: Viewer | null;
}

export async function createContext(
  { db, queue, events, log }: Platform,
  requestId: string,
  authorization: string | undefined,
): Promise<Context> {
  const token = /^Bearer +(\S+) *$/i.exec(authorization ?? '')?.[1];
  const viewer = token ? await findViewer(db, token) : null;
  return { db, queue, events, log: log.child({ requestId }), viewer };
}

export function requireViewer({ viewer }: Context): Viewer {
  if (viewer) return viewer;
  throw new ApiError(
    'UNAUTHENTICATED',
    'You are not signed in, or your token has expired or been revoked. Sign in, and send the ' +
      'header "Authorization: Bearer <token>".',
  );
}
