import { z } from 'zod';
import { onCourse } from '../../access/subjects.ts';
import { changeCourse } from '../../audit/change-course.ts';
import { builder } from '../../builder.ts';
import { lineSchema, parseInput } from '../../inputs.ts';
import { findMember, updateMember } from '../memberships.ts';
import { findSectionId } from '../sections.ts';
import { MembershipType } from '../types.ts';

const UpdateMemberInput = builder.inputType('UpdateMemberInput', {
  description: "A member's new details. What is left out stays, and null clears.",
  fields: (t) => ({
    course: t.string({ description: "The course's slug." }),
    email: t.string({ description: "The member's address." }),
    section: t.string({ required: false, description: 'The name of an existing section.' }),
    externalId: t.string({ required: false, description: 'The student ID.' }),
  }),
});

builder.mutationField('updateMember', (t) =>
  t.field({
    description: "Changes a member's section or student ID. For instructors.",
    type: MembershipType,
    args: { input: t.arg({ type: UpdateMemberInput }) },
    authScopes: (_root, { input }) => ({ manageMembers: onCourse(input.course) }),
    resolve: (_root, { input }, context) =>
      changeCourse(context, { slug: input.course }, async (change) => {
        const { tx, course } = change;
        const { externalId } = parseInput(z.object({ externalId: lineSchema.nullish() }), input);
        const member = await findMember(tx, course.id, input.email);
        const sectionId =
          input.section === null ? null : await findSectionId(tx, course.id, input.section);
        return updateMember(change, member, { externalId, sectionId });
      }),
  }),
);
