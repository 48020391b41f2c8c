type Entry = [index: number, value: number];
type Sample = (round: number, nodes: number[]) => Entry | null;

export function encode(n: number, node: number, neighbours: number[]): Entry[] {
  // Both ends of an edge must agree on its index.
  return [];
}

export function components(n: number, rounds: number, sample: Sample): number[] {
  // Every node starts in a group of its own.
  return Array.from({ length: n }, (_, node) => node);
}
