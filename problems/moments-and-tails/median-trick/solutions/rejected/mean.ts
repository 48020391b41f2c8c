// Mistake: it returns the mean, which one wild estimate can spoil.
// Caught by: seldom-bad
export function boost(estimate: () => number, delta: number): number {
  const calls = Math.ceil(36 * Math.log(1 / delta));
  const values = Array.from({ length: calls }, () => estimate());
  return values.reduce((total, value) => total + value) / calls;
}
