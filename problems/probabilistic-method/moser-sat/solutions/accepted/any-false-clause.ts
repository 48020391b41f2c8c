// Moser and Tardos's version: resample a random false clause, with no recursion or neighbours.
export function satisfy(
  clauses: number[][],
  holds: (index: number) => boolean,
  resample: (index: number) => void,
): void {
  for (;;) {
    const broken = [...clauses.keys()].filter((index) => !holds(index));
    if (broken.length === 0) return;
    resample(broken[Math.floor(Math.random() * broken.length)]);
  }
}
