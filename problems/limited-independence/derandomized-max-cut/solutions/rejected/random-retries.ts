// Mistake: it draws random cuts until one is large enough.
// Caught by: no-coins
export function largeCut(n: number, edges: [number, number][]): number[] {
  for (;;) {
    const isInside = Array.from({ length: n }, () => Math.random() < 0.5);
    const size = edges.filter(([u, v]) => isInside[u] !== isInside[v]).length;
    if (2 * size >= edges.length) return [...isInside.keys()].filter((v) => isInside[v]);
  }
}
