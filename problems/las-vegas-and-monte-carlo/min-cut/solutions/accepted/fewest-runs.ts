// It tracks the chance of having missed, stops at a bridge, and returns the other side.
export function minCut(
  n: number,
  edges: [number, number][],
  delta: number,
  contract: () => number[],
): number[] {
  let best = { size: Infinity, mask: 0 };
  for (let missed = 1; missed > delta && best.size > 1; missed *= 1 - 2 / (n * (n - 1))) {
    const mask = contract().reduce((bits, vertex) => bits | (1 << vertex), 0);
    const size = edges.reduce((total, [u, v]) => total + (((mask >> u) ^ (mask >> v)) & 1), 0);
    if (size <= best.size) best = { size, mask };
  }
  return [...Array(n).keys()].filter((vertex) => !((best.mask >> vertex) & 1)).reverse();
}
