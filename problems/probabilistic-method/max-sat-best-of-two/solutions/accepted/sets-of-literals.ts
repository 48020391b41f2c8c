// An assignment is the set of its true literals, and the one that breaks fewer clauses wins.
export function bestOfTwo(n: number, clauses: number[][], y: number[]): boolean[] {
  const [best] = [new Array<number>(n).fill(0.5), y]
    .map(
      (chances) =>
        new Set(chances.map((chance, at) => (Math.random() < chance ? at + 1 : -at - 1))),
    )
    .map((literals) => ({
      literals,
      broken: clauses.filter((clause) => clause.every((literal) => literals.has(-literal))).length,
    }))
    .sort((a, b) => a.broken - b.broken);
  return y.map((_, at) => best.literals.has(at + 1));
}
