import { onCourse } from '../../access/subjects.ts';
import { builder } from '../../builder.ts';
import { replaceExtension } from '../extensions.ts';

const RevokeExtensionInput = builder.inputType('RevokeExtensionInput', {
  description: 'Whose extension on which set.',
  fields: (t) => ({
    course: t.string({ description: "The course's slug." }),
    problemSet: t.string({ description: "The set's slug." }),
    email: t.string({ description: "The student's address." }),
  }),
});

builder.mutationField('revokeExtension', (t) =>
  t.boolean({
    description:
      "Holds a student's work to the set's own times again. Returns true. For instructors.",
    args: { input: t.arg({ type: RevokeExtensionInput }) },
    authScopes: (_root, { input }) => ({ manageExtensions: onCourse(input.course) }),
    resolve: (_root, { input }, context) =>
      replaceExtension(context, input, () => null).then(() => true),
  }),
);
