import { countOf } from '../text/numbers.ts';
import type { ItemGrade } from './grades.ts';

export function describeAttempts({ attemptsLeft, attemptsUsed }: ItemGrade): string {
  if (attemptsLeft !== null) return `${countOf(attemptsLeft, 'attempt')} left`;
  return attemptsUsed === 0 ? 'Not attempted' : `${countOf(attemptsUsed, 'attempt')} made`;
}
