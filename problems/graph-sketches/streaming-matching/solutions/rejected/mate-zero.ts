// Mistake: a vertex whose mate is vertex 0 looks unmatched.
// Caught by: is-matching
type Edge = [number, number];
type State = { mates: Record<number, number>; matching: Edge[] };

export const init = (): State => ({ mates: {}, matching: [] });

export function update({ mates, matching }: State, [u, v]: Edge): void {
  if (mates[u] || mates[v]) return;
  [mates[u], mates[v]] = [v, u];
  matching.push([u, v]);
}

export const query = ({ matching }: State): Edge[] => matching;
