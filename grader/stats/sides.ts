// Every claim about a rate or a mean comes down to one or two tests of a single form: for values
// in [0, 1], "the mean is at most `good`" against "the mean is at least `bad`".
import type { BoundClaim } from './claim.ts';
import type { ErrorRates } from './error-rates.ts';
import type { Decision } from './judge.ts';
import { Scale } from './scale.ts';

export interface Span {
  low: number;
  high: number;
}

export interface Side {
  /** A lower bound on x is tested as an upper bound on 1 − x. */
  mirrored: boolean;
  good: number;
  bad: number;
  errors: ErrorRates;
}

export interface SideTest {
  readonly trialCap: number;
  /** Takes values in [0, 1], already mirrored. */
  observe(value: number): Decision | undefined;
  /** How much of the evidence for the nearer decision it has, from 0 to 1. */
  progress(): number;
}

/** A bound and a tolerance that add up to the end of the range may round to just past it. */
const ROUNDING_SLACK = 1e-12;

/**
 * The sides on which a solution could be off by the tolerance, for a bound known to lie in `bound`.
 * Either side can fail a correct solution, so they split alpha. A wrong one must pass both.
 */
export function planSides(claim: BoundClaim, bound: Span, errors: ErrorRates): Side[] {
  const scale = new Scale(claim);
  const upper = {
    mirrored: false,
    good: scale.toUnit(bound.high),
    bad: scale.toUnit(bound.low + claim.tolerance),
  };
  const lower = {
    mirrored: true,
    good: 1 - scale.toUnit(bound.low),
    bad: 1 - scale.toUnit(bound.high - claim.tolerance),
  };
  const claimed = { AT_MOST: [upper], AT_LEAST: [lower], EQUALS: [upper, lower] }[claim.relation];
  const sides = claimed.filter(({ good, bad }) => good < 1 && bad <= 1 + ROUNDING_SLACK);
  return sides.map((side) => ({
    ...side,
    bad: Math.min(1, side.bad),
    errors: { alpha: errors.alpha / sides.length, beta: errors.beta },
  }));
}
