// Mistake: it stores the stream and matches at the end.
// Caught by: space
type Edge = [number, number];

export const init = (): Edge[] => [];
export const update = (edges: Edge[], edge: Edge): void => void edges.push(edge);

export function query(edges: Edge[]): Edge[] {
  const matched = new Set<number>();
  return edges.filter(([u, v]) => !matched.has(u) && !matched.has(v) && matched.add(u).add(v));
}
