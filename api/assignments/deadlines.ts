// The times and limits that hold for one student. Everything here is pure.

export interface Deadlines {
  /** Null: nothing is late. */
  dueAt: Date | null;
  /** Null: it never closes. */
  closeAt: Date | null;
}

export interface Terms extends Deadlines {
  attemptLimit: number | null;
}

export interface ExtensionTerms extends Deadlines {
  extraAttempts: number;
}

export function isReleased({ releaseAt }: { releaseAt: Date | null }, now: Date): boolean {
  return releaseAt !== null && releaseAt <= now;
}

/** What arrives at the very instant of a deadline is in time. */
export function isClosed({ closeAt }: Deadlines, at: Date): boolean {
  return closeAt !== null && at > closeAt;
}

/** An extension never leaves a student worse off, even after the set's own times have moved. */
export function extendTerms(set: Terms, extension: ExtensionTerms | undefined): Terms {
  const { dueAt, closeAt, attemptLimit } = set;
  return {
    dueAt: dueAt && findLatest([dueAt, extension?.dueAt]),
    closeAt: closeAt && findLatest([closeAt, extension?.dueAt, extension?.closeAt]),
    attemptLimit: attemptLimit === null ? null : attemptLimit + (extension?.extraAttempts ?? 0),
  };
}

/** The filter for the extensions that hold feedback. */
export const ofEnrolledStudent = { membership: { role: 'STUDENT', isDropped: false } } as const;

/** Feedback is held until the last due or closing time of the set and of all its extensions. */
export function findFeedbackTime(set: Deadlines, extensions: Deadlines[]): Date | null {
  const extended = extensions.map((extension) =>
    extendTerms({ ...set, attemptLimit: null }, { ...extension, extraAttempts: 0 }),
  );
  return findLatest([set, ...extended].flatMap(({ dueAt, closeAt }) => [dueAt, closeAt]));
}

export function isFeedbackReleased(set: { feedbackAt: Date | null }, now: Date): boolean {
  return set.feedbackAt === null || now > set.feedbackAt;
}

function findLatest(times: (Date | null | undefined)[]): Date | null {
  return times.reduce<Date | null>(
    (latest, time) => (time && (!latest || time > latest) ? time : latest),
    null,
  );
}
