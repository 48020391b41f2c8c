// Places one vertex at a time, opposite most of its edges to the vertices already placed.
export function largeCut(n: number, edges: [number, number][]): number[] {
  const side = new Set<number>();
  for (let vertex = 0; vertex < n; vertex++) {
    let pull = 0;
    for (const [u, v] of edges) {
      if (Math.max(u, v) === vertex) pull += side.has(Math.min(u, v)) ? -1 : 1;
    }
    if (pull > 0) side.add(vertex);
  }
  return [...side];
}
