import { count, maxBy, range } from './math/lists.ts';

const MAX_SUSPECTS = 40;
const RETRIES = 8;

/**
 * For a probe: the candidate input that most often fools the solution, or the first if none does.
 * Each gets one try, and those that succeed get several more.
 */
export function mostFooling<T>(candidates: readonly T[], fools: (candidate: T) => boolean): T {
  const suspects: T[] = [];
  for (const candidate of candidates) {
    if (fools(candidate) && suspects.push(candidate) === MAX_SUSPECTS) break;
  }
  if (suspects.length === 0) return candidates[0];
  return maxBy(suspects, (suspect) => count(range(RETRIES), () => fools(suspect)));
}
