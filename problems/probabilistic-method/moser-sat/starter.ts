export function satisfy(
  clauses: number[][],
  holds: (index: number) => boolean,
  resample: (index: number) => void,
): void {
  // The assignment is already random. Resample until holds(j) is true for every clause j.
}
