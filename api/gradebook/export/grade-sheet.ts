export interface GradeSheet {
  assignments: { title: string; points: number }[];
  students: {
    name: string;
    email: string;
    externalId: string | null;
    section: string | null;
    /** Canvas's own ID. */
    lmsId: string | null;
    login: string | null;
    /** One entry per assignment; null where there is no grade. */
    points: (number | null)[];
  }[];
}

/** Five decimals drop the noise of binary fractions and never print with an exponent. */
export function roundPoints(points: number | null): number | null {
  return points === null ? null : Number(points.toFixed(5));
}
