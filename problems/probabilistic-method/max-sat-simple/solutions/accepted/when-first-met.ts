// Sets a variable when a clause first names it, and leaves the unused ones false.
export function assign(n: number, clauses: number[][]): boolean[] {
  const values = new Map<number, boolean>();
  for (const variable of clauses.flat().map(Math.abs)) {
    if (!values.has(variable)) values.set(variable, Math.random() < 0.5);
  }
  return Array.from({ length: n }, (_, index) => values.get(index + 1) ?? false);
}
