// The yardstick for the rate test: the fewest trials that any test of fixed size needs.
//
// Theorem (Neyman and Pearson 1933): no test of n trials with error α has a smaller β than the one
// that fails the highest counts, and tosses a coin at the threshold to spend α exactly.
import { planBoundClaim } from './bound-plan.ts';
import { planCap } from './chernoff-cap.ts';
import type { ErrorRates } from './error-rates.ts';
import type { NumericRateClaim } from './exact-rate.ts';
import type { Side } from './sides.ts';

/** For EQUALS, the size of the harder side. The claim must be free of defects. */
export function findBestFixedSize(claim: NumericRateClaim, errors: ErrorRates): number {
  return Math.max(...planBoundClaim(claim, errors, []).map(findSideSize));
}

function findSideSize(side: Side): number {
  let [tooFew, enough] = [0, planCap(side).trials];
  while (enough - tooFew > 1) {
    const trials = Math.floor((tooFew + enough) / 2);
    if (computeLeastBeta(side, trials) <= side.errors.beta) enough = trials;
    else tooFew = trials;
  }
  return enough;
}

function computeLeastBeta({ good, bad, errors }: Side, trials: number): number {
  const ifGood = listBinomialChances(trials, good);
  const ifBad = listBinomialChances(trials, bad);
  let [alphaLeft, beta] = [errors.alpha, 0];
  for (let hits = trials; hits >= 0; hits--) {
    const failShare = ifGood[hits] <= alphaLeft ? 1 : alphaLeft / ifGood[hits];
    alphaLeft = Math.max(0, alphaLeft - ifGood[hits]);
    beta += (1 - failShare) * ifBad[hits];
  }
  return beta;
}

function listBinomialChances(trials: number, rate: number): Float64Array {
  const chances = new Float64Array(trials + 1);
  let logWays = 0;
  for (let hits = 0; hits <= trials; hits++) {
    const misses = trials - hits;
    const logHits = hits > 0 ? hits * Math.log(rate) : 0;
    const logMisses = misses > 0 ? misses * Math.log1p(-rate) : 0;
    chances[hits] = Math.exp(logWays + logHits + logMisses);
    logWays += Math.log(misses / (hits + 1));
  }
  return chances;
}
