// Mistake: it stores the edges in one pass, and peels afterwards.
// Caught by: space
type Edge = [number, number];
type State = { n: number; epsilon: number; edges: Edge[] };

export const init = (params: { n: number; epsilon: number }): State => ({ ...params, edges: [] });
export const update = (state: State, edge: Edge): void => void state.edges.push(edge);

export function endPass({ n, epsilon, edges }: State): number[] {
  let vertices = Array.from({ length: n }, (_, vertex) => vertex);
  let best = { vertices, density: 0 };
  while (vertices.length > 0) {
    const density = edges.length / vertices.length;
    if (density > best.density) best = { vertices, density };
    const degrees = new Array<number>(n).fill(0);
    for (const end of edges.flat()) degrees[end]++;
    const stays = (vertex: number): boolean => degrees[vertex] > 2 * (1 + epsilon) * density;
    vertices = vertices.filter(stays);
    edges = edges.filter((edge) => edge.every(stays));
  }
  return best.vertices;
}
