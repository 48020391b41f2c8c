import { isDeepStrictEqual } from 'node:util';
import {
  gradeAnswer,
  gradeByRubric,
  poseQuestion,
  readAnswer,
  type Question,
} from '../../grader/questions/index.ts';
import type { Problem, Queries } from '../../platform/database.ts';
import { toAnswerResult, type AnswerResult } from './answer-result.ts';
import { readQuestion } from './load-question.ts';

/** Grades answers on the pinned version. One to a question that was asked differently errors. */
export async function regradeAnswers(
  db: Queries,
  { courseId, slug, versionId }: Problem,
  submissionIds: string[],
  now: Date,
): Promise<Map<string, AnswerResult>> {
  const runs = await db.run.findMany({
    where: { currentOf: { id: { in: submissionIds } } },
    include: { submission: { select: { source: true, authorId: true } } },
  });
  const versions = await db.problemVersion.findMany({
    where: { id: { in: [...new Set([versionId, ...runs.map((run) => run.versionId)])] } },
    select: { id: true, question: true },
  });
  const questions = new Map(versions.map(({ id, question }) => [id, readQuestion(question, slug)]));
  const members = await db.membership.findMany({
    where: { courseId },
    select: { userId: true, seed: true },
  });
  const seeds = new Map(members.map(({ userId, seed }) => [userId, seed]));
  const question = questions.get(versionId)!;

  function regrade(run: (typeof runs)[number]): AnswerResult {
    const { status, earnedItems, submission } = run;
    if (question.kind === 'written' && status === 'AWAITING_REVIEW') return { status };
    if (!isAskedAlike(questions.get(run.versionId)!, question)) {
      const fault = 'This version has another kind, or other parameters, choices or rubric items.';
      return { status: 'ERRORED', fault, finishedAt: now };
    }
    if (question.kind === 'written') {
      return { ...toAnswerResult(gradeByRubric(question.rubric, earnedItems), now), earnedItems };
    }
    const seed = seeds.get(submission.authorId)!;
    const answer = readAnswer(poseQuestion(question, seed), submission.source);
    return toAnswerResult(gradeAnswer(question, seed, answer), now);
  }
  return new Map(runs.map((run) => [run.submissionId, regrade(run)]));
}

function isAskedAlike(old: Question, fresh: Question): boolean {
  if (old.kind === 'numeric' && fresh.kind === 'numeric') {
    const toValues = ({ parameters }: typeof old): Map<string, number[]> =>
      new Map(parameters.map(({ name, values }) => [name, values]));
    return isDeepStrictEqual(toValues(old), toValues(fresh));
  }
  if (old.kind === 'written' && fresh.kind === 'written') {
    return keepsPlaces(old.rubric, fresh.rubric);
  }
  if (!('choices' in old && 'choices' in fresh) || old.kind !== fresh.kind) return false;
  return old.shuffle === fresh.shuffle && keepsPlaces(old.choices, fresh.choices);
}

/** Answers refer to items by position, so items may be reworded but not added, removed or moved. */
function keepsPlaces(old: { text: string }[], fresh: { text: string }[]): boolean {
  return (
    old.length === fresh.length &&
    old.every(
      ({ text }, at) => fresh[at].text === text || !fresh.some((item) => item.text === text),
    )
  );
}
