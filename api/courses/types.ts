import { builder } from '../builder.ts';

export const RoleType = builder.enumType('Role', {
  description: 'What a person is in a course.',
  values: {
    STUDENT: { description: 'Submits, and reads their own work.' },
    TA: { description: "Also reads everyone's work and the list of members." },
    INSTRUCTOR: { description: 'Also manages members and problem sets.' },
  },
});

export const MembershipType = builder.prismaObject('Membership', {
  description: "A person's place in a course.",
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The identifier.' }),
    user: t.relation('user', { description: 'The person.' }),
    role: t.expose('role', { type: RoleType, description: 'What they are in the course.' }),
  }),
});

export const CourseType = builder.prismaObject('Course', {
  description: 'People, problem sets and the work on them.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The identifier.' }),
    slug: t.exposeString('slug', { description: 'The short name that operations take.' }),
    title: t.exposeString('title', { description: 'The full name.' }),
    viewerRole: t.field({
      description: 'Your role. Null for an administrator who is not a member.',
      type: RoleType,
      nullable: true,
      resolve: ({ id }, _args, { viewer }) => viewer?.roles.get(id),
    }),
    memberships: t.relatedConnection('memberships', {
      description: 'The members, in the order in which they joined. For staff.',
      cursor: 'id',
      query: { orderBy: { id: 'asc' } },
      authScopes: ({ id }) => ({ readMembers: { courseId: id } }),
    }),
  }),
});
