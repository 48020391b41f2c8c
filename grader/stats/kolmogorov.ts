// Compares two empirical distribution functions.

export interface Comparison {
  /** The largest gap between the two functions. */
  distance: number;
  /** The middle value of the stretch that the solution overweights most. */
  overweighted: number;
}

/** Both samples must be sorted and not empty. */
export function compareSamples(solution: Float64Array, reference: Float64Array): Comparison {
  let distance = 0;
  let overweighted = solution[0];
  let [lowestGap, lowestAt, largestRise] = [0, 0, 0];
  let [taken, referenceTaken] = [0, 0];
  while (taken < solution.length || referenceTaken < reference.length) {
    // The functions are compared only after all copies of a value, so ties add no distance.
    const value = Math.min(solution[taken] ?? Infinity, reference[referenceTaken] ?? Infinity);
    if (Number.isNaN(value)) throw new RangeError('A sample to compare contains NaN.');
    while (solution[taken] === value) taken++;
    while (reference[referenceTaken] === value) referenceTaken++;
    const gap = taken / solution.length - referenceTaken / reference.length;
    distance = Math.max(distance, Math.abs(gap));
    if (gap <= lowestGap) {
      lowestGap = gap;
      lowestAt = taken;
    } else if (gap - lowestGap > largestRise) {
      largestRise = gap - lowestGap;
      overweighted = solution[Math.floor((lowestAt + taken) / 2)];
    }
  }
  return { distance, overweighted };
}
