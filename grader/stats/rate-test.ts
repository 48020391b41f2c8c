// One side of a RATE claim: Wald's sequential probability ratio test, cut off at a cap.
//
// Theorem (Ville 1939): a nonnegative supermartingale that starts at 1 ever reaches 1/δ with
// probability ≤ δ. The likelihood ratio of `bad` to `good` is one at every rate ≤ good, and its
// inverse is one at every rate ≥ bad.
// Guarantee: the thresholds ln(2/α) and ln(β/2) spend α/2 and β/2, and the cap spends the rest. So
// a rate ≤ good fails with probability ≤ α, and a rate ≥ bad passes with probability ≤ β.
import { planCap } from './chernoff-cap.ts';
import type { Decision } from './judge.ts';
import type { Side, SideTest } from './sides.ts';

export class RateTest implements SideTest {
  readonly trialCap: number;
  readonly #capThreshold: number;
  readonly #hitWeight: number;
  readonly #missWeight: number;
  readonly #failAt: number;
  readonly #passAt: number;
  #trials = 0;
  #hits = 0;

  constructor(side: Side) {
    const cap = planCap(side);
    this.trialCap = cap.trials;
    this.#capThreshold = cap.threshold;
    this.#hitWeight = Math.log(side.bad) - Math.log(side.good);
    this.#missWeight = Math.log1p(-side.bad) - Math.log1p(-side.good);
    this.#failAt = Math.log(2 / side.errors.alpha);
    this.#passAt = Math.log(side.errors.beta / 2);
  }

  observe(value: number): Decision | undefined {
    this.#trials += 1;
    this.#hits += value;
    return this.decide(this.#trials, this.#hits);
  }

  /** The whole rule, free of state so that its error rates can be computed exactly. */
  decide(trials: number, hits: number): Decision | undefined {
    const logRatio = this.#weigh(hits, trials - hits);
    if (logRatio >= this.#failAt) return 'FAILED';
    if (logRatio <= this.#passAt) return 'PASSED';
    if (trials < this.trialCap) return undefined;
    return hits / trials >= this.#capThreshold ? 'FAILED' : 'PASSED';
  }

  progress(): number {
    const logRatio = this.#weigh(this.#hits, this.#trials - this.#hits);
    return Math.max(logRatio / this.#failAt, logRatio / this.#passAt, this.#trials / this.trialCap);
  }

  #weigh(hits: number, misses: number): number {
    // A weight is infinite where a hypothesis is 0 or 1, and 0 · ∞ has to count as 0.
    return (hits > 0 ? hits * this.#hitWeight : 0) + (misses > 0 ? misses * this.#missWeight : 0);
  }
}
