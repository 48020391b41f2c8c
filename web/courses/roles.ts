export const ROLE_NAMES = { STUDENT: 'Student', TA: 'TA', INSTRUCTOR: 'Instructor' } as const;

export type Role = keyof typeof ROLE_NAMES;
