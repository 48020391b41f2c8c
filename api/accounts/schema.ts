import { builder } from '../builder.ts';
import { requireViewer } from '../context.ts';
import { ViewerType } from './types.ts';
import './mutations/change-password.ts';
import './mutations/create-user.ts';
import './mutations/revoke-token.ts';
import './mutations/sign-in.ts';
import './mutations/sign-out.ts';

builder.queryField('viewer', (t) =>
  t.prismaField({
    description: 'Your own account.',
    type: ViewerType,
    authScopes: { manageOwnAccount: 'site' },
    resolve: (query, _root, _args, context) =>
      context.db.user.findUniqueOrThrow({ ...query, where: { id: requireViewer(context).id } }),
  }),
);
