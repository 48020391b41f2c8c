import { createHash, randomBytes } from 'node:crypto';
import type { Queries } from '../../platform/database.ts';

/** Long enough for a term. */
export const TOKEN_LIFETIME_DAYS = 180;

export interface IssuedToken {
  token: string;
  expiresAt: Date;
}

/** A token is 256 random bits, so a fast hash is enough. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export async function issueToken(db: Queries, userId: string, label: string): Promise<IssuedToken> {
  const token = `tb_${randomBytes(32).toString('base64url')}`;
  const expiresAt = new Date(Date.now() + TOKEN_LIFETIME_DAYS * 24 * 60 * 60 * 1000);
  await db.token.deleteMany({ where: { userId, expiresAt: { lte: new Date() } } });
  await db.token.create({ data: { userId, label, expiresAt, secretHash: hashToken(token) } });
  return { token, expiresAt };
}
