// Locates a bound of the form `times` · (the reference's true mean) + `plus`, by sampling the
// reference until the bound is known to within half the tolerance.
//
// Theorem (Waudby-Smith and Ramdas, arXiv:2010.09686, the predictable plug-in empirical Bernstein
// sequence): for values x in [0, 1], and weights λ < 1 and guesses g chosen from earlier values,
// the mean ever exceeds (Σλx + Σ(x − g)²ψ(λ) + ln(1/δ)) / Σλ with probability ≤ δ, where
// ψ(λ) = −ln(1 − λ) − λ. The same holds below. At the cap, Hoeffding's inequality takes over.
// Guarantee: the span misses the true bound so as to harm a correct solution with probability
// ≤ α, and so as to help a wrong one with probability ≤ β.
import { boundCap } from './chernoff-cap.ts';
import type { BoundClaim, RelativeBound } from './claim.ts';
import type { ErrorRates } from './error-rates.ts';
import { MIN_REFERENCE_TRIALS, type ReferenceSample } from './judge.ts';
import { Moments } from './moments.ts';
import { Scale } from './scale.ts';
import type { Span } from './sides.ts';

const MAX_WEIGHT = 0.9;

export function resolveBound({ times, plus }: RelativeBound, referenceMean: number): number {
  return times * referenceMean + plus;
}

export class RelativeBoundSample implements ReferenceSample {
  readonly trialCap: number;
  readonly #bound: RelativeBound;
  readonly #scale: Scale;
  readonly #targetWidth: number;
  /** ln(1/δ) for each end. The sequence and the cap each get half of that end's budget. */
  readonly #lowCost: number;
  readonly #highCost: number;
  readonly #moments = new Moments();
  #weights = 0;
  #weightedSum = 0;
  #penalty = 0;

  constructor(claim: BoundClaim, bound: RelativeBound, { alpha, beta }: ErrorRates) {
    const eitherEnd = Math.min(alpha / 2, beta);
    const [lowError, highError] = {
      AT_MOST: [beta, alpha],
      AT_LEAST: [alpha, beta],
      EQUALS: [eitherEnd, eitherEnd],
    }[claim.relation];
    this.#bound = bound;
    this.#scale = new Scale(claim);
    this.#targetWidth = claim.tolerance / (2 * bound.times * this.#scale.width);
    this.#lowCost = Math.log(2 / lowError);
    this.#highCost = Math.log(2 / highError);
    const enough = boundCap(this.#targetWidth, { alpha: lowError, beta: highError });
    this.trialCap = Math.max(MIN_REFERENCE_TRIALS, enough);
  }

  observe(value: number): boolean {
    const moments = this.#moments;
    const scale = this.#scale;
    const unit = scale.toUnit(scale.clip(value));
    // This weight reaches the target soonest, if the variance is as estimated.
    const variance = moments.variance + 1 / (4 * (moments.count + 1));
    const weight = Math.min(MAX_WEIGHT, this.#targetWidth / (this.#targetWidth + 2 * variance));
    this.#weights += weight;
    this.#weightedSum += weight * unit;
    this.#penalty += (unit - moments.mean) ** 2 * (-Math.log1p(-weight) - weight);
    moments.add(unit);
    if (moments.count < MIN_REFERENCE_TRIALS) return false;
    const { low, high } = this.#locateMean();
    return high - low <= this.#targetWidth || moments.count >= this.trialCap;
  }

  /** In the claim's own units. */
  locateBound(): Span {
    const { low, high } = this.#locateMean();
    return {
      low: resolveBound(this.#bound, this.#scale.fromUnit(low)),
      high: resolveBound(this.#bound, this.#scale.fromUnit(high)),
    };
  }

  #locateMean(): Span {
    const { count, mean } = this.#moments;
    const atCap = count >= this.trialCap;
    const centre = atCap ? mean : this.#weightedSum / this.#weights;
    return {
      low: Math.max(0, centre - this.#measureRadius(this.#lowCost, atCap)),
      high: Math.min(1, centre + this.#measureRadius(this.#highCost, atCap)),
    };
  }

  #measureRadius(cost: number, atCap: boolean): number {
    return atCap ? Math.sqrt(cost / (2 * this.trialCap)) : (cost + this.#penalty) / this.#weights;
  }
}
