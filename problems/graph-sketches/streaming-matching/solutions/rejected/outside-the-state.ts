// Mistake: the matched vertices are kept outside the state.
// Caught by: is-matching
type Edge = [number, number];

const matched = new Set<number>();

export const init = (): Edge[] => [];

export function update(matching: Edge[], [u, v]: Edge): void {
  if (matched.has(u) || matched.has(v)) return;
  matched.add(u).add(v);
  matching.push([u, v]);
}

export const query = (matching: Edge[]): Edge[] => matching;
