// Mistake: it also marks the ends of the edges that it turns down.
// Caught by: maximal
type Edge = [number, number];

interface State {
  isMatched: boolean[];
  matching: Edge[];
}

export function init({ n }: { n: number }): State {
  return { isMatched: new Array<boolean>(n).fill(false), matching: [] };
}

export function update({ isMatched, matching }: State, [u, v]: Edge): void {
  if (!isMatched[u] && !isMatched[v]) matching.push([u, v]);
  isMatched[u] = isMatched[v] = true;
}

export function query({ matching }: State): Edge[] {
  return matching;
}
