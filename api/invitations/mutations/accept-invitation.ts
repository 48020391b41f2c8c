import { z } from 'zod';
import type { Queries } from '../../../platform/database.ts';
import { IssuedTokenType } from '../../accounts/mutations/sign-in.ts';
import { hashPassword, verifyPassword } from '../../accounts/passwords.ts';
import { issueToken } from '../../accounts/tokens.ts';
import { passwordSchema } from '../../accounts/users.ts';
import { changeCourse } from '../../audit/change-course.ts';
import { builder } from '../../builder.ts';
import { ApiError } from '../../errors.ts';
import { parseInput } from '../../inputs.ts';
import { defineRateLimit } from '../../rate-limit.ts';
import { findInvitation, type ValidInvitation } from '../find-invitation.ts';

const countTry = defineRateLimit({ name: 'tries of a link', count: 10, minutes: 10 });

const AcceptInvitationInput = builder.inputType('AcceptInvitationInput', {
  description: 'A link, and a password.',
  fields: (t) => ({
    token: t.string({ description: 'What follows the # in the link.' }),
    password: t.string({
      description:
        'A new one of 10 to 200 characters if the link `setsPassword`, and else your present one.',
    }),
  }),
});

builder.mutationField('acceptInvitation', (t) =>
  t.field({
    description: 'Uses up an invitation or reset link, and signs you in.',
    type: IssuedTokenType,
    args: { input: t.arg({ type: AcceptInvitationInput }) },
    authScopes: { acceptInvitation: 'site' },
    async resolve(_root, { input }, { db, now }) {
      const found = await findInvitation(db, input.token, now);
      const { courseId, userId, setsPassword } = found;
      await countTry(db, found.id);
      const newHash = await checkPassword(found, input.password);
      return changeCourse(
        { db, now, viewer: { id: userId } },
        { id: courseId },
        async ({ tx, audit }) => {
          // Under this lock the account can neither join a course nor use another link.
          await tx.$executeRaw`SELECT FROM "User" WHERE id = ${userId}::uuid FOR NO KEY UPDATE`;
          const invitation = await findInvitation(tx, input.token, now);
          if (newHash !== null) await replacePassword(tx, invitation, newHash);
          await tx.invitation.deleteMany({ where: { userId, courseId } });
          await tx.membership.updateMany({
            where: { userId, courseId },
            data: { isPending: false },
          });
          audit({
            action: 'LINK_USED',
            userId,
            after: { setsPassword, issuer: invitation.issuer.email },
          });
          return issueToken(tx, userId, 'Invitation');
        },
      );
    },
  }),
);

/** Returns the hash to store, if the link sets one. */
async function checkPassword(
  { setsPassword, user }: ValidInvitation,
  password: string,
): Promise<string | null> {
  if (setsPassword)
    return hashPassword(parseInput(z.object({ password: passwordSchema }), { password }).password);
  if (await verifyPassword(password, user.passwordHash)) return null;
  throw new ApiError('UNAUTHENTICATED', 'You have an account already. Give its present password.');
}

async function replacePassword(
  tx: Queries,
  { userId, courseId, issuer }: ValidInvitation,
  passwordHash: string,
): Promise<void> {
  await tx.user.update({
    where: { id: userId },
    data: {
      passwordHash,
      linkCourseId: issuer.isAdmin ? null : courseId,
      tokens: { deleteMany: {} },
      invitations: { deleteMany: {} },
      // No other course's staff can know this password.
      memberships: { updateMany: { where: {}, data: { isPending: false } } },
    },
  });
}
