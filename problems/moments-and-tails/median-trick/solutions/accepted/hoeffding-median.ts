// Takes the median of about 18 ln(1/delta) estimates, which is enough by Hoeffding's inequality.

export function boost(estimate: () => number, delta: number): number {
  const count = Math.ceil(18 * Math.log(1 / delta));
  const values = Float64Array.from({ length: count }, (): number => estimate()).sort();
  return (values[(count - 1) >> 1] + values[count >> 1]) / 2;
}
