/** The order of a course's sets, and of a set's problems and questions. */
export const teachingOrder = [{ position: 'asc' as const }, { slug: 'asc' as const }];
