// The test of a MATCHES_REFERENCE claim: at a few planned looks, the Kolmogorov distance between
// n values of the solution and m of the reference is held against two limits. Let h² = (1/n + 1/m)/2.
//
// Theorem (Dvoretzky, Kiefer and Wolfowitz, with Massart's constant, 1990): an empirical
// distribution function strays by more than ε with probability ≤ 2·exp(−2nε²), ties or not. So
// 2n·stray² is dominated by ln 2 plus an exponential variable. By Cauchy–Schwarz, two independent
// strays add up to more than h·√(s + ln 4) with probability ≤ (1 + s)·exp(−s).
// Theorem (Hoeffding 1963): at the point where the true functions differ most, the empirical gap
// falls short of the true one by h·√s with probability ≤ exp(−s).
// Guarantee: summed over the looks, the reference's own distribution fails with probability ≤ α,
// and one at the tolerance or farther passes with probability ≤ β. The last look always decides.
import type { ErrorRates } from './error-rates.ts';
import { CONFIDENCE, type Decision, MIN_REFERENCE_TRIALS } from './judge.ts';

export interface Look {
  trials: number;
  failAbove: number;
  passUpTo: number;
  /** How far the true distance can be from the one seen, at the reported confidence. */
  radius: number;
}

export interface DistributionPlan {
  referenceTrials: number;
  trialCap: number;
  looks: Look[];
}

/** Each look comes after √2 times as many trials as the one before. */
const LOOK_COUNT = 16;

/** Few solutions get near the cap, but the reference always runs in full, so it gets less. */
const CAP_PER_REFERENCE_TRIAL = 3;

export function planDistributionTest(tolerance: number, errors: ErrorRates): DistributionPlan {
  // The last look sets the sample sizes, so it gets half of the budget.
  const reach = findBandWidth(errors.alpha / 2) + findPointWidth(errors.beta / 2);
  const needed = ((1 + 1 / CAP_PER_REFERENCE_TRIAL) / 2) * (reach / tolerance) ** 2;
  const referenceTrials = Math.max(MIN_REFERENCE_TRIALS, Math.ceil(needed));
  const trialCap = CAP_PER_REFERENCE_TRIAL * referenceTrials;
  const looks = Array.from({ length: LOOK_COUNT }, (_, index): Look => {
    const looksLeft = LOOK_COUNT - 1 - index;
    const trials = Math.ceil(trialCap / 2 ** (looksLeft / 2));
    const share = looksLeft === 0 ? 1 / 2 : 1 / (2 * (LOOK_COUNT - 1));
    const h = Math.sqrt((1 / trials + 1 / referenceTrials) / 2);
    const failAbove = h * findBandWidth(errors.alpha * share);
    return {
      trials,
      failAbove,
      passUpTo: looksLeft === 0 ? failAbove : tolerance - h * findPointWidth(errors.beta * share),
      radius: h * findBandWidth((1 - CONFIDENCE) / LOOK_COUNT),
    };
  });
  return { referenceTrials, trialCap, looks };
}

export function decideAtLook(look: Look, distance: number): Decision | undefined {
  if (distance > look.failAbove) return 'FAILED';
  return distance <= look.passUpTo ? 'PASSED' : undefined;
}

/** In units of h. Solves (1 + s)·exp(−s) = error from above, so every step is on the safe side. */
function findBandWidth(error: number): number {
  let s = 2 * Math.log(2 / error);
  for (let step = 0; step < 8; step++) s = Math.log((1 + s) / error);
  return Math.sqrt(s + Math.log(4));
}

function findPointWidth(error: number): number {
  return Math.sqrt(Math.log(1 / error));
}
