import { closest, distance } from 'fastest-levenshtein';

/** A sentence to append to an error, with its leading space, or '' if nothing is near. */
export function suggestNearest(name: string, candidates: string[]): string {
  const wanted = name.slice(0, 100).toLowerCase();
  if (candidates.length === 0 || wanted === '') return '';
  const lowered = candidates.map((candidate) => candidate.toLowerCase());
  const nearest = closest(wanted, lowered);
  const isTypo = distance(wanted, nearest) <= Math.max(2, wanted.length / 3);
  const overlaps = (other: string): boolean =>
    Math.min(other.length, wanted.length) >= 3 &&
    (other.includes(wanted) || wanted.includes(other));
  const at = isTypo ? lowered.indexOf(nearest) : lowered.findIndex(overlaps);
  return at === -1 ? '' : ` Did you mean "${candidates[at]}"?`;
}
