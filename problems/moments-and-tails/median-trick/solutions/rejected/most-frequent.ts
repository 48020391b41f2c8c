// Mistake: it takes a vote, but good estimates need not agree.
// Caught by: seldom-bad
export function boost(estimate: () => number, delta: number): number {
  const calls = Math.ceil(36 * Math.log(1 / delta));
  const values = Array.from({ length: calls }, () => estimate());
  values.sort((a, b) => a - b);
  const votes = values.map((value) => values.lastIndexOf(value) - values.indexOf(value));
  return values[votes.indexOf(Math.max(...votes))];
}
