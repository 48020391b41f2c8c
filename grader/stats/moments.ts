/** A running mean and variance, by Welford's recurrence. Both are 0 before the first value. */
export class Moments {
  count = 0;
  mean = 0;
  #squaredDeviations = 0;

  add(value: number): void {
    const deviation = value - this.mean;
    this.count += 1;
    this.mean += deviation / this.count;
    this.#squaredDeviations += deviation * (value - this.mean);
  }

  get variance(): number {
    return this.#squaredDeviations / Math.max(1, this.count);
  }
}

/** The plain quotient, so that 3 hits in 10 trials are reported as exactly 0.3. */
export function computeMean(values: number[]): number {
  const sum = values.reduce((total, value) => total + value, 0);
  if (Number.isFinite(sum)) return sum / values.length;
  return values.reduce((total, value) => total + value / values.length, 0);
}
