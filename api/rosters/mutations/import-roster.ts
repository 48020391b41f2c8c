import { onCourse } from '../../access/subjects.ts';
import { changeCourse } from '../../audit/change-course.ts';
import { builder } from '../../builder.ts';
import { withDetails } from '../../courses/memberships.ts';
import { checkSectionCount } from '../../courses/sections.ts';
import { ApiError } from '../../errors.ts';
import { applyImport } from '../apply-import.ts';
import { planImport } from '../plan-import.ts';
import { MAX_ROSTER_BYTES, readRoster } from '../reading/index.ts';
import { RosterImportType } from '../types.ts';

const RosterColumnsInput = builder.inputType('RosterColumnsInput', {
  description: "Which column holds what: a header's text, or a number counted from 1.",
  fields: (t) => ({
    name: t.string({ required: false, description: 'The full name.' }),
    firstName: t.string({ required: false, description: 'The first name.' }),
    lastName: t.string({ required: false, description: 'The last name.' }),
    email: t.string({ required: false, description: 'The address or login.' }),
    externalId: t.string({ required: false, description: 'The student ID.' }),
    section: t.string({ required: false, description: 'The section.' }),
  }),
});

const ImportRosterInput = builder.inputType('ImportRosterInput', {
  description: 'A roster file, and how to read it.',
  fields: (t) => ({
    course: t.string({ description: "The course's slug." }),
    fileBase64: t.string({
      description: `Delimited text or an .xlsx workbook of at most ${MAX_ROSTER_BYTES / 2 ** 20} MiB.`,
    }),
    dryRun: t.boolean({ defaultValue: false, description: 'Only shows what would change.' }),
    dropMissing: t.boolean({
      defaultValue: false,
      description: 'Drops the students who are not in the file.',
    }),
    emailDomain: t.string({
      required: false,
      description: 'Completes logins that are not addresses.',
    }),
    columns: t.field({
      type: RosterColumnsInput,
      required: false,
      description: 'For columns whose headers are not recognized.',
    }),
  }),
});

builder.mutationField('importRoster', (t) =>
  t.field({
    description:
      'Enrolls the students of a file, all or none. Repeating it changes nothing. For instructors.',
    type: RosterImportType,
    args: { input: t.arg({ type: ImportRosterInput }) },
    authScopes: (_root, { input }) => ({ manageMembers: onCourse(input.course) }),
    async resolve(_root, { input }, context) {
      const given = Object.entries(input.columns ?? {}).filter(([, column]) => column != null);
      const roster = await readRoster(decodeBase64(input.fileBase64), {
        emailDomain: input.emailDomain ?? undefined,
        columns: Object.fromEntries(given),
      });
      checkSectionCount(new Set(roster.rows.flatMap(({ section }) => section ?? [])).size);
      return changeCourse(context, { slug: input.course }, async (change) => {
        const members = await change.tx.membership.findMany({
          where: { courseId: change.course.id },
          include: withDetails,
          orderBy: { name: 'asc' },
        });
        const plan = planImport(roster, members, input.dropMissing);
        const applied = !input.dryRun && plan.errors.length === 0;
        if (applied) await applyImport(change, plan);
        return { ...plan, applied };
      });
    },
  }),
);

/** Node's decoder skips what it cannot read, which would turn a raw file into noise. */
function decodeBase64(text: string): Buffer {
  const compact = text.replace(/^data:[^,]*;base64,/, '').replace(/\s/g, '');
  if (!/[^\w+/=-]|=[^=]/.test(compact)) return Buffer.from(compact, 'base64');
  throw new ApiError('BAD_USER_INPUT', `"fileBase64" must be the file's bytes in Base64.`);
}
