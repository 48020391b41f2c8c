// Sweeps the clauses backwards until a sweep finds nothing to do.
export function satisfy(
  clauses: number[][],
  holds: (index: number) => boolean,
  resample: (index: number) => void,
): void {
  for (let changed = true; changed;) {
    changed = false;
    for (let index = clauses.length - 1; index >= 0; index--) {
      for (; !holds(index); changed = true) resample(index);
    }
  }
}
