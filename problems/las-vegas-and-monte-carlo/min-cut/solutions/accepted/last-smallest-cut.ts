// Makes the fewest runs r with (1 - p)^r at most delta, and keeps the last of the smallest cuts.

export function minCut(
  n: number,
  edges: [number, number][],
  delta: number,
  contract: () => number[],
): number[] {
  const success = 2 / (n * (n - 1));
  const runs = Math.max(1, Math.ceil(Math.log(delta) / Math.log1p(-success)));
  let best: number[] = [];
  let bestSize = Infinity;
  for (let run = 0; run < runs; run++) {
    const side = contract();
    const mask = side.reduce((bits, vertex) => bits | (1 << vertex), 0);
    let size = 0;
    for (const [u, v] of edges) size += ((mask >> u) ^ (mask >> v)) & 1;
    if (size <= bestSize) {
      best = side;
      bestSize = size;
    }
  }
  return best;
}
