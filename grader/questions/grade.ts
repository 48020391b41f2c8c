// Scores, from 0 to 1.
import { Refusal } from '../faults.ts';
import { revealKey } from './pose.ts';
import type { Answer, Question, RubricItem, Tolerance } from './question.ts';

/** Null for a written answer, which waits for gradeByRubric. */
export function gradeAnswer(question: Question, seed: string, answer: Answer): number | null {
  const key = revealKey(question, seed);
  if (question.kind === 'written' && answer.kind === 'written') return null;
  if (question.kind === 'numeric' && key.kind === 'numeric' && answer.kind === 'numeric') {
    return Number(isWithin(answer.value, key.value, question.tolerance));
  }
  if ('choices' in question && 'labels' in key && 'labels' in answer) {
    const hits = key.labels.filter((label) => answer.labels.includes(label)).length;
    const misses = answer.labels.length - hits;
    const wrongChoices = Math.max(1, question.choices.length - key.labels.length);
    // Picking everything earns nothing.
    return Math.max(0, hits / key.labels.length - misses / wrongChoices);
  }
  throw new Refusal(`A ${answer.kind} answer does not fit a ${question.kind} question.`);
}

/** `ticked` holds the positions, from 0, of the items that the answer earns. */
export function gradeByRubric(rubric: RubricItem[], ticked: number[]): number {
  const unknown = ticked.find((at) => !Number.isInteger(at) || at < 0 || at >= rubric.length);
  if (unknown !== undefined) {
    throw new Refusal(`The rubric has items 0 to ${rubric.length - 1}, and no item ${unknown}.`);
  }
  const sum = (items: RubricItem[]): number => items.reduce((all, item) => all + item.points, 0);
  return sum(rubric.filter((_, at) => ticked.includes(at))) / sum(rubric);
}

export function isWithin(value: number, key: number, { kind, amount }: Tolerance): boolean {
  const allowed = kind === 'absolute' ? amount : amount * Math.abs(key);
  // The slack is for rounding in the key, and keeps an answer on the boundary inside.
  return Math.abs(value - key) <= allowed + 1e-14 * Math.max(Math.abs(key), allowed);
}
