// A subject is the thing that an action is done to. Each kind says how to find its place, and
// which action lets a viewer know that it exists.
import type { Database } from '../../platform/database.ts';
import { quote } from '../errors.ts';
import { idSchema, slugSchema } from '../inputs.ts';
import type { Place } from './permits.ts';
import type { Action } from './policy.ts';

export interface Subject {
  /** Null if there is no such thing. */
  locate(db: Database): Promise<Place | null>;
  visibleWith: Action;
  /** Said both when it is missing and when it is hidden, so that the two look alike. */
  notFound: string;
}

export function onCourse(slug: string): Subject {
  return {
    visibleWith: 'readCourse',
    notFound: `You are in no course ${quote(slug)}.`,
    async locate(db) {
      if (!slugSchema.safeParse(slug).success) return null;
      const course = await db.course.findUnique({ where: { slug }, select: { id: true } });
      return course && { courseId: course.id };
    },
  };
}

export function onSubmission(id: string): Subject {
  return {
    visibleWith: 'readSubmission',
    notFound: `There is no submission ${quote(id)} that you may read.`,
    async locate(db) {
      if (!idSchema.safeParse(id).success) return null;
      const select = { courseId: true, authorId: true };
      const submission = await db.submission.findUnique({ where: { id }, select });
      return submission && { courseId: submission.courseId, ownerId: submission.authorId };
    },
  };
}

export function onReplay(id: string): Subject {
  return {
    visibleWith: 'readSubmission',
    notFound: `There is no replay ${quote(id)} that you may read.`,
    async locate(db) {
      if (!idSchema.safeParse(id).success) return null;
      const select = { isReported: true, run: { select: { submissionId: true } } };
      const replay = await db.replay.findUnique({ where: { id }, select });
      const place = replay && (await onSubmission(replay.run.submissionId).locate(db));
      // A trial that staff chose may show an input that the report keeps from the student.
      return place && (replay.isReported ? place : { courseId: place.courseId });
    },
  };
}
