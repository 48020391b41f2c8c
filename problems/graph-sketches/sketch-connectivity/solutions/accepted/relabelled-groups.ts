// Borůvka's algorithm on an array of labels, which relabels a whole group at each merge.
type Entry = [index: number, value: number];
type Sample = (round: number, nodes: number[]) => Entry | null;

export function encode(n: number, node: number, neighbours: number[]): Entry[] {
  return neighbours.map((other): Entry =>
    node > other ? [node * n + other, 1] : [other * n + node, -1],
  );
}

export function components(n: number, rounds: number, sample: Sample): number[] {
  let labels = Array.from({ length: n }, (_, node) => node);
  for (let round = rounds - 1; round >= 0; round--) {
    const groups = labels.map((): number[] => []);
    labels.forEach((label, node) => groups[label].push(node));
    const entries = groups.filter((group) => group.length > 0).map((group) => sample(round, group));
    for (const entry of entries) {
      if (entry === null) continue;
      const from = labels[Math.floor(entry[0] / n)];
      const to = labels[entry[0] % n];
      if (from !== to) labels = labels.map((label) => (label === from ? to : label));
    }
  }
  return labels;
}
