import { matchEmail } from '../accounts/users.ts';
import { builder } from '../builder.ts';
import { CourseType } from '../courses/types.ts';
import { pageByKey } from '../page-by-key.ts';
import { AuditActionType, AuditEntryType } from './types.ts';

builder.prismaObjectField(CourseType, 'auditLog', (t) =>
  t.prismaConnection({
    description: 'Every change of a grade, role or deadline, newest first. For instructors.',
    type: AuditEntryType,
    cursor: 'id',
    args: {
      action: t.arg({ type: AuditActionType, required: false, description: 'Only this kind.' }),
      email: t.arg.string({ required: false, description: 'Only what concerns this person.' }),
    },
    authScopes: ({ id }) => ({ readAuditLog: { courseId: id } }),
    resolve(query, course, { action, email }, { db }) {
      const user = email == null ? undefined : matchEmail(email);
      const where = { courseId: course.id, action: action ?? undefined, user };
      return db.auditEntry.findMany(pageByKey(query, where, { direction: 'desc' }));
    },
  }),
);
