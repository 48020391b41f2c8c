// Mistake: sort() without a comparison orders numbers as text.
// Caught by: seldom-bad
export function boost(estimate: () => number, delta: number): number {
  const calls = Math.ceil(36 * Math.log(1 / delta));
  const values = Array.from({ length: calls }, () => estimate());
  values.sort();
  return values[Math.floor(calls / 2)];
}
