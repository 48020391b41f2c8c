import { questionSchema, type Question } from '../../grader/questions/index.ts';
import type { Problem, Queries } from '../../platform/database.ts';

/** One person's copy of one version of a question. It holds the key. */
export interface QuestionCopy {
  problem: Problem;
  version: string;
  question: Question;
  seed: string;
}

/** For administrators, who can read a question without being members. */
const VISITOR_SEED = 'visitor';

/** Prisma joins the lookups of one page into one query each. */
export async function loadQuestion(
  db: Queries,
  problem: Problem,
  userId: string,
  version = problem.versionId,
): Promise<QuestionCopy> {
  const [stored, member] = await Promise.all([
    db.problemVersion.findUnique({ where: { id: version }, select: { question: true } }),
    db.membership.findUnique({
      where: { courseId_userId: { courseId: problem.courseId, userId } },
      select: { seed: true },
    }),
  ]);
  const question = readQuestion(stored?.question, problem.slug);
  return { problem, version, question, seed: member?.seed ?? VISITOR_SEED };
}

/** One file can be published under several slugs, and the slug goes into every draw. */
export function readQuestion(stored: unknown, slug: string): Question {
  return { ...questionSchema.parse(stored), slug };
}
