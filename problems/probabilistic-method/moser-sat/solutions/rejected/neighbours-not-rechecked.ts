// Mistake: it never returns to a clause that a later repair broke.
// Caught by: satisfied
export function satisfy(
  clauses: number[][],
  holds: (index: number) => boolean,
  resample: (index: number) => void,
): void {
  for (const index of clauses.keys()) {
    while (!holds(index)) resample(index);
  }
}
