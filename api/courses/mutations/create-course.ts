import { isUniqueViolation } from '../../../platform/database.ts';
import { builder } from '../../builder.ts';
import { ApiError, quote } from '../../errors.ts';
import { parseInput, slugSchema } from '../../inputs.ts';
import { courseSettingsSchema } from '../settings.ts';
import { CourseType } from '../types.ts';

const CreateCourseInput = builder.inputType('CreateCourseInput', {
  description: 'A new course.',
  fields: (t) => ({
    slug: t.string({ description: 'A short name of lower-case letters, digits and hyphens.' }),
    title: t.string({ description: 'The full name.' }),
    timeZone: t.string({ defaultValue: 'UTC', description: 'Such as America/New_York.' }),
    graceDays: t.int({ defaultValue: 0, description: 'Free late days for each student.' }),
  }),
});

builder.mutationField('createCourse', (t) =>
  t.prismaField({
    description: 'Creates a course without members or problem sets. For administrators.',
    type: CourseType,
    args: { input: t.arg({ type: CreateCourseInput }) },
    authScopes: { createCourse: 'site' },
    resolve(query, _root, { input }, { db }) {
      const data = parseInput(courseSettingsSchema.extend({ slug: slugSchema }), input);
      return db.course.create({ ...query, data }).catch((error: unknown) => {
        if (!isUniqueViolation(error)) throw error;
        throw new ApiError('CONFLICT', `There is already a course ${quote(data.slug)}.`);
      });
    },
  }),
);
