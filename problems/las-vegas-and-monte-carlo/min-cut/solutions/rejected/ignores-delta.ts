// Mistake: too few runs: n²/2 of them bring the failure probability down to 1/e, not to δ.
// Caught by: seldom-fails
function cutSize(edges: [number, number][], side: number[]): number {
  const inside = new Set(side);
  return edges.filter(([u, v]) => inside.has(u) !== inside.has(v)).length;
}

export function minCut(
  n: number,
  edges: [number, number][],
  delta: number,
  contract: () => number[],
): number[] {
  const runs = Math.ceil((n * n) / 2);
  let best: number[] = [];
  let bestSize = Infinity;
  for (let run = 0; run < runs; run++) {
    const side = contract();
    const size = cutSize(edges, side);
    if (size < bestSize) {
      best = side;
      bestSize = size;
    }
  }
  return best;
}
