// An even number of estimates in a typed array, which sorts by value.
export function boost(estimate: () => number, delta: number): number {
  const half = Math.floor(-18 * Math.log(delta));
  const values = new Float64Array(2 * half).map(estimate).sort();
  return (values[half - 1] + values[half]) / 2;
}
