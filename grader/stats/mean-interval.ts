// The interval reported for a rate or a mean: a confidence sequence by betting.
//
// Theorem (Ville 1939): if the mean is m, a gambler who stakes a fixed share of their wealth on
// values above m ever multiplies it by 1/δ with probability ≤ δ. So does a mixture of gamblers.
// Guarantee: with probability ≥ CONFIDENCE the interval holds the mean after every trial at once.
import { CONFIDENCE } from './judge.ts';
import type { Moments } from './moments.ts';
import type { Span } from './sides.ts';

/** Stakes with odds from 2⁻¹⁰ to 2⁴: one is near the best for any variance and sample size. */
const STAKES = Array.from({ length: 15 }, (_, index) => 1 / (1 + 2 ** (10 - index)));

const BISECTIONS = 40;

/** For values in [0, 1]. */
export function findMeanInterval({ count, mean, variance }: Moments): Span {
  return {
    low: findLowerEnd(count, mean, variance),
    high: 1 - findLowerEnd(count, 1 - mean, variance),
  };
}

function findLowerEnd(count: number, mean: number, variance: number): number {
  if (mean <= 0) return 0;
  // Among samples with this mean and variance, the one made of 0 and `peak` pays least, as the
  // logarithm's third derivative is positive. For a rate it is the sample itself.
  const peak = mean + variance / mean;
  const peaks = (count * mean) / peak;
  const boundWealth = (candidate: number): number =>
    STAKES.reduce((sum, stake) => {
      const won = peaks * Math.log1p(stake * (peak / candidate - 1));
      return sum + Math.exp(won + (count - peaks) * Math.log1p(-stake));
    }, 0) / STAKES.length;

  let [refuted, plausible] = [0, mean];
  for (let step = 0; step < BISECTIONS; step++) {
    const candidate = (refuted + plausible) / 2;
    if (boundWealth(candidate) >= 2 / (1 - CONFIDENCE)) refuted = candidate;
    else plausible = candidate;
  }
  return refuted;
}
