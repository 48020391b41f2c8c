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

/** Whether `runs` calls all give the same plain data. It stops at the first that differs. */
export function neverVaries(runs: number, produce: () => unknown): boolean {
  const first = spellOut(produce());
  for (let run = 1; run < runs; run++) if (spellOut(produce()) !== first) return false;
  return true;
}

function spellOut(root: unknown): string {
  const parts = [root];
  const opened = new Set<object>();
  for (const part of parts) {
    if (typeof part !== 'object' || part === null || opened.has(part)) continue;
    opened.add(part);
    const holder = part instanceof ArrayBuffer ? new Uint8Array(part) : part;
    const isKeyed = holder instanceof Map || holder instanceof Set;
    for (const [key, value] of isKeyed ? holder.entries() : Object.entries(holder)) {
      parts.push(key, value);
    }
  }
  return parts.map((part) => (typeof part === 'object' && part ? '{}' : String(part))).join();
}
