// The test of an ALWAYS check: the first violation fails.
//
// Theorem: n independent trials all miss an event of probability p with probability (1 − p)ⁿ.
// Guarantee: a correct solution never fails, and one that breaks the claim at the rate returned
// here, or more often, passes with probability ≤ β.
import type { ErrorRates } from './error-rates.ts';

export function boundViolationRate(trials: number, errors: ErrorRates): number {
  return -Math.expm1(Math.log(errors.beta) / trials);
}
