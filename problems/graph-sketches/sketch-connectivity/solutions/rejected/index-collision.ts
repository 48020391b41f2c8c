// Mistake: the nodes number pairs with n − 1 to a row, and the server with n.
// Caught by: joins-only-connected
type Entry = [index: number, value: number];
type Sample = (round: number, nodes: number[]) => Entry | null;

export function encode(n: number, node: number, neighbours: number[]): Entry[] {
  return neighbours.map((other) =>
    node < other ? [node * (n - 1) + other, 1] : [other * (n - 1) + node, -1],
  );
}

export function components(n: number, rounds: number, sample: Sample): number[] {
  const labels = Array.from({ length: n }, (_, node) => node);
  const groups = new Map(labels.map((node) => [node, [node]]));

  function merge(kept: number, gone: number): void {
    if (kept === gone) return;
    for (const node of groups.get(gone)!) labels[node] = kept;
    groups.get(kept)!.push(...groups.get(gone)!);
    groups.delete(gone);
  }

  for (let round = 0; round < rounds && groups.size > 1; round++) {
    const entries = [...groups.values()].map((group) => sample(round, group));
    for (const entry of entries) {
      if (entry !== null) merge(labels[Math.floor(entry[0] / n)], labels[entry[0] % n]);
    }
  }
  return labels;
}
