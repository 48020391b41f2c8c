// Mistake: it resamples the neighbours of a false clause too, true or not.
// Caught by: mean-resamplings
/** For each clause, those that share a variable with it, itself included. */
function findNeighbourhoods(clauses: number[][]): number[][] {
  const clausesWith: number[][] = [];
  clauses.forEach((clause, index) => {
    for (const literal of clause) (clausesWith[Math.abs(literal)] ??= []).push(index);
  });
  return clauses.map((clause) => [
    ...new Set(clause.flatMap((literal) => clausesWith[Math.abs(literal)])),
  ]);
}

export function satisfy(
  clauses: number[][],
  holds: (index: number) => boolean,
  resample: (index: number) => void,
): void {
  const neighbourhoods = findNeighbourhoods(clauses);
  for (;;) {
    const broken = clauses.findIndex((_, index) => !holds(index));
    if (broken < 0) return;
    for (const other of neighbourhoods[broken]) resample(other);
  }
}
