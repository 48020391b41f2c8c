import { onCourse } from '../../access/subjects.ts';
import { findUserByEmail } from '../../accounts/users.ts';
import { builder } from '../../builder.ts';
import { ApiError, quote } from '../../errors.ts';
import { addMember } from '../memberships.ts';
import { MembershipType, RoleType } from '../types.ts';

const AddMemberInput = builder.inputType('AddMemberInput', {
  description: 'Whom to add to which course.',
  fields: (t) => ({
    course: t.string({ description: "The course's slug." }),
    email: t.string({ description: 'The address of an existing account.' }),
    role: t.field({ type: RoleType, description: 'What they will be in the course.' }),
  }),
});

builder.mutationField('addMember', (t) =>
  t.field({
    description: "Adds a person to a course, or changes a member's role. For instructors.",
    type: MembershipType,
    args: { input: t.arg({ type: AddMemberInput }) },
    authScopes: (_root, { input }) => ({ manageMembers: onCourse(input.course) }),
    async resolve(_root, { input }, { db }) {
      const course = await db.course.findUniqueOrThrow({ where: { slug: input.course } });
      const user = await findUserByEmail(db, input.email);
      if (user) return addMember(db, course.id, user.id, input.role);
      const message = `There is no account for ${quote(input.email)}.`;
      throw new ApiError('NOT_FOUND', `${message} An administrator can make one with createUser.`);
    },
  }),
);
