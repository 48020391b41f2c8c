// It makes every run that it may, and sorts the cuts.
export function minCut(
  n: number,
  edges: [number, number][],
  delta: number,
  contract: () => number[],
): number[] {
  const length = Math.ceil(n ** 2 / 2) * Math.ceil(-Math.log(delta));
  const cuts = Array.from({ length }, contract).map((side) => ({
    side,
    crossing: edges.filter(([u, v]) => side.includes(u) !== side.includes(v)),
  }));
  return cuts.sort((a, b) => a.crossing.length - b.crossing.length)[0].side;
}
