export function boost(estimate: () => number, delta: number): number {
  // The median is bad with probability at most e^(−calls/36) ≤ delta.
  const calls = Math.ceil(36 * Math.log(1 / delta));
  const values = Array.from({ length: calls }, () => estimate());
  values.sort((a, b) => a - b);
  return values[Math.floor(calls / 2)];
}
