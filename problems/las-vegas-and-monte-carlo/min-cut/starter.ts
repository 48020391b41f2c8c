export function minCut(
  n: number,
  edges: [number, number][],
  delta: number,
  contract: () => number[],
): number[] {
  // contract() makes one run and returns one side of its cut.
  // How many runs does it take until all of them miss with probability at most delta?
  return contract();
}
