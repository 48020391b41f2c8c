import { builder } from '../../builder.ts';
import { requireViewer } from '../../context.ts';

builder.mutationField('signOut', (t) =>
  t.boolean({
    description: 'Revokes the token of this request. Returns true.',
    authScopes: { manageOwnAccount: 'site' },
    async resolve(_root, _args, context) {
      await context.db.token.deleteMany({ where: { id: requireViewer(context).tokenId } });
      return true;
    },
  }),
);
