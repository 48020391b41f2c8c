// Numbers the pairs along a triangle, flips the signs, spends the rounds from the last one down,
// and lets every node ask about its own group.
type Entry = [index: number, value: number];
type Sample = (round: number, nodes: number[]) => Entry | null;

export function encode(n: number, node: number, neighbours: number[]): Entry[] {
  return neighbours.map((other) => {
    const high = Math.max(node, other);
    return [(high * (high - 1)) / 2 + Math.min(node, other), Math.sign(node - other)];
  });
}

export function components(n: number, rounds: number, sample: Sample): Int32Array {
  const parent = new Int32Array(n).map((_, node) => node);
  const find = (x: number): number => (parent[x] === x ? x : (parent[x] = find(parent[x])));
  let merges = 0;
  while (rounds-- > 0 && merges < n - 1) {
    const roots = parent.map(find);
    const members = Array.from(roots, (): number[] => []);
    roots.forEach((root, node) => members[root].push(node));
    for (const root of roots) {
      const [index] = sample(rounds, members[root].reverse()) ?? [];
      if (index === undefined) continue;
      const high = Math.floor((1 + Math.sqrt(1 + 8 * index)) / 2);
      const [a, b] = [find(high), find(index - (high * (high - 1)) / 2)];
      if (a !== b) merges++;
      parent[a] = b;
    }
  }
  return parent.map((_, node) => -find(node));
}
