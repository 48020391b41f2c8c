// Mistake: whenever a clause is false, it draws the whole assignment again.
// Caught by: resampling-limit
export function satisfy(
  clauses: number[][],
  holds: (index: number) => boolean,
  resample: (index: number) => void,
): void {
  while (clauses.some((_, index) => !holds(index))) {
    for (const index of clauses.keys()) resample(index);
  }
}
