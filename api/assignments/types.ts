import { builder } from '../builder.ts';

export const CountedAttemptType = builder.enumType('CountedAttempt', {
  description: 'Which attempt at a problem gives the grade.',
  values: {
    BEST: { description: 'The one worth most after its late penalty. Of equals, the earliest.' },
    LATEST: { description: 'The last one that has been graded.' },
  },
});

export const ExtensionType = builder.prismaObject('Extension', {
  description: 'More time or more attempts, for one student on one set.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The identifier.' }),
    membership: t.relation('membership', { description: 'The student.' }),
    dueAt: t.expose('dueAt', { type: 'DateTime', nullable: true, description: 'Their due time.' }),
    closeAt: t.expose('closeAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Their closing time.',
    }),
    extraAttempts: t.exposeInt('extraAttempts', {
      description: 'Further attempts at each problem.',
    }),
    reason: t.exposeString('reason', { description: 'Why it was granted.' }),
  }),
});
