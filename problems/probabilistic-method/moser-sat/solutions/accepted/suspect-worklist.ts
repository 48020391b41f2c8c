// Keeps a set of clauses that may be false, and adds back all that share a variable with a resampled one.
export function satisfy(
  clauses: number[][],
  holds: (index: number) => boolean,
  resample: (index: number) => void,
): void {
  const occurrences = new Map<number, number[]>();
  clauses.forEach((clause, index) => {
    for (const literal of clause) {
      const list = occurrences.get(Math.abs(literal)) ?? [];
      list.push(index);
      occurrences.set(Math.abs(literal), list);
    }
  });
  // Iterating over a Set also visits what is added on the way.
  const suspects = new Set<number>(clauses.keys());
  for (const index of suspects) {
    suspects.delete(index);
    if (holds(index)) continue;
    resample(index);
    for (const literal of clauses[index]) {
      for (const other of occurrences.get(Math.abs(literal)) ?? []) suspects.add(other);
    }
  }
}
