import { builder } from '../builder.ts';
import { CourseType } from '../courses/types.ts';
import { findProblem } from './find-problem.ts';
import { BundledSetType, ProblemType } from './types.ts';
import './mutations/add-bundled-set.ts';

builder.queryField('bundledSets', (t) =>
  t.prismaField({
    description: 'The problem sets that ship with Tailbound, in teaching order.',
    type: [BundledSetType],
    authScopes: { readBundledSets: 'site' },
    resolve: (query, _root, _args, { db }) =>
      db.bundledSet.findMany({ ...query, orderBy: { position: 'asc' } }),
  }),
);

builder.prismaObjectFields(CourseType, (t) => ({
  problemSets: t.relation('problemSets', {
    description: 'The problem sets, in teaching order.',
    query: { orderBy: [{ position: 'asc' }, { slug: 'asc' }] },
  }),
  problem: t.prismaField({
    description: 'One problem. The error for an unknown slug suggests the nearest.',
    type: ProblemType,
    args: { slug: t.arg.string({ description: "The problem's short name." }) },
    async resolve(query, course, { slug }, { db }) {
      const { id } = await findProblem(db, course.slug, slug);
      return db.problem.findUniqueOrThrow({ ...query, where: { id } });
    },
  }),
}));
