// Mistake: the logarithm is to base 2, which makes too many calls.
// Caught by: calls
export function boost(estimate: () => number, delta: number): number {
  const calls = Math.ceil(36 * Math.log2(1 / delta));
  const values = Array.from({ length: calls }, () => estimate());
  values.sort((a, b) => a - b);
  return values[Math.floor(calls / 2)];
}
