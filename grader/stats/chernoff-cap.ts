// The fixed-size test that ends a sequential test still undecided at its cap.
//
// Theorem (Hoeffding 1963, Theorem 1): the average of n independent values in [0, 1] with mean μ
// reaches t, on either side of μ, with probability ≤ exp(−n·KL(t ‖ μ)).
// Guarantee: failing exactly when the average reaches the threshold errs with probability ≤ α/2
// at a mean ≤ good, and ≤ β/2 at a mean ≥ bad.
import type { ErrorRates } from './error-rates.ts';
import type { Side } from './sides.ts';

export interface Cap {
  trials: number;
  threshold: number;
}

const BISECTIONS = 32;

export function planCap({ good, bad, errors }: Side): Cap {
  let [low, high] = [good, bad];
  let cap: Cap = { trials: Infinity, threshold: good };
  // Every threshold is valid with enough trials. The best one needs as many for α as for β.
  for (let step = 0; step < BISECTIONS; step++) {
    const threshold = (low + high) / 2;
    const forAlpha = Math.log(2 / errors.alpha) / computeDivergence(threshold, good);
    const forBeta = Math.log(2 / errors.beta) / computeDivergence(threshold, bad);
    const trials = Math.max(1, Math.ceil(Math.max(forAlpha, forBeta)));
    if (trials < cap.trials) cap = { trials, threshold };
    if (forAlpha > forBeta) low = threshold;
    else high = threshold;
  }
  return cap;
}

/** Enough trials for a gap of this width wherever it lies, as KL(t ‖ μ) ≥ 2(t − μ)². */
export function boundCap(gap: number, { alpha, beta }: ErrorRates): number {
  const reach = Math.sqrt(Math.log(2 / alpha) / 2) + Math.sqrt(Math.log(2 / beta) / 2);
  return Math.ceil((reach / gap) ** 2);
}

/** KL(p ‖ q) between two coins. */
function computeDivergence(p: number, q: number): number {
  const heads = p === 0 ? 0 : p * Math.log(p / q);
  const tails = p === 1 ? 0 : (1 - p) * (Math.log1p(-p) - Math.log1p(-q));
  return Math.max(0, heads + tails);
}
