// Stops at the first seed that is good enough. One vertex may have the empty subset: an edge needs
// only that the subsets of its ends differ.
export function largeCut(n: number, edges: [number, number][]): number[] {
  for (let seed = 0; ; seed++) {
    const isInside = (v: number): boolean => (seed & v).toString(2).split('1').length % 2 === 0;
    const size = edges.filter(([u, v]) => isInside(u) !== isInside(v)).length;
    if (size >= edges.length / 2) return [...Array(n).keys()].filter(isInside);
  }
}
