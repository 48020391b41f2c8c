// Mistake: it makes no random run, and cuts off a vertex of lowest degree.
// Caught by: from-a-run
export function minCut(
  n: number,
  edges: [number, number][],
  delta: number,
  contract: () => number[],
): number[] {
  const degrees = new Array<number>(n).fill(0);
  for (const end of edges.flat()) degrees[end]++;
  return [degrees.indexOf(Math.min(...degrees))];
}
