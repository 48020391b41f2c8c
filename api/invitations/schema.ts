import { builder } from '../builder.ts';
import { findInvitation } from './find-invitation.ts';
import { InvitationType } from './types.ts';
import './mutations/accept-invitation.ts';
import './mutations/export-invitations.ts';
import './mutations/issue-password-reset.ts';

builder.queryField('invitation', (t) =>
  t.field({
    description: 'Reads an invitation or reset link without using it up.',
    type: InvitationType,
    args: { token: t.arg.string({ description: 'What follows the # in the link.' }) },
    authScopes: { acceptInvitation: 'site' },
    resolve: (_root, { token }, { db, now }) => findInvitation(db, token, now),
  }),
);
