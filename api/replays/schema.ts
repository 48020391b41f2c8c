import { keepAuthorized } from '../access/keep-authorized.ts';
import { onReplay } from '../access/subjects.ts';
import { builder } from '../builder.ts';
import { throwIfRefused, watchJob } from '../watch-job.ts';
import { ReplayType } from './types.ts';
import './mutations/request-replay.ts';

builder.queryField('replay', (t) =>
  t.prismaField({
    description: 'A replay that has been requested.',
    type: ReplayType,
    args: { id: t.arg.id({ description: 'The id that `requestReplay` returned.' }) },
    authScopes: (_root, { id }) => ({ readSubmission: onReplay(id) }),
    resolve: (query, _root, { id }, { db }) =>
      db.replay.findUniqueOrThrow({ ...query, where: { id } }),
  }),
);

builder.subscriptionField('replayUpdated', (t) =>
  t.field({
    description: 'Sends the present state at once, then each new status until DONE or ERRORED.',
    type: ReplayType,
    args: { id: t.arg.id({ description: 'The id that `requestReplay` returned.' }) },
    authScopes: (_root, { id }) => ({ readSubmission: onReplay(id) }),
    subscribe: (_root, { id }, context) =>
      watchJob(
        context.events,
        id.toLowerCase(),
        keepAuthorized(context, 'readSubmission', onReplay(id)),
        () => context.db.replay.findUniqueOrThrow({ where: { id }, select: { status: true } }),
      ),
    resolve(detail, { id }, { db }) {
      throwIfRefused(detail);
      return db.replay.findUniqueOrThrow({ where: { id } });
    },
  }),
);
