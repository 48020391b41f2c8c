import { builder } from '../builder.ts';

export const CommentType = builder.prismaObject('Comment', {
  description: 'A remark by staff on a submission.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The identifier.' }),
    author: t.relation('author', { description: 'Who wrote it.' }),
    line: t.exposeInt('line', {
      nullable: true,
      description: 'The line, counted from 1. Null for the whole file.',
    }),
    text: t.exposeString('text', { description: 'What it says.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was written.' }),
  }),
});

export const RegradeRequestType = builder.prismaObject('RegradeRequest', {
  description: "A student's request that staff look at a submission again.",
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The identifier.' }),
    text: t.exposeString('text', { description: 'What the student wrote.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was filed.' }),
    reply: t.exposeString('reply', {
      nullable: true,
      description: 'The answer. Null while it is open.',
    }),
    replier: t.relation('replier', { nullable: true, description: 'Who answered.' }),
    repliedAt: t.expose('repliedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When they did.',
    }),
  }),
});
