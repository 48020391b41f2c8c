// One side of a MEAN claim: testing by betting (Waudby-Smith and Ramdas, arXiv:2010.09686).
// One gambler bets that values exceed `good`, another that they fall short of `bad`. Each starts
// with 1 and picks each stake from earlier values alone. The first to get rich decides.
//
// Theorem (Ville 1939): a nonnegative supermartingale that starts at 1 ever reaches 1/δ with
// probability ≤ δ. A gambler's wealth is one whenever the bet is not in their favour.
// Guarantee: the targets 2/α and 2/β spend α/2 and β/2, and the cap spends the rest. So a mean
// ≤ good fails with probability ≤ α, and a mean ≥ bad passes with probability ≤ β. The choice of
// stakes changes only how soon the test ends.
import { planCap } from './chernoff-cap.ts';
import type { Decision } from './judge.ts';
import { Moments } from './moments.ts';
import type { Side, SideTest } from './sides.ts';

/** Something is always held back, so that one outlier cannot ruin a gambler. */
const MAX_STAKE = 0.95;

/** A bet that cannot lose would pay without limit. Overstating its risk keeps it finite. */
const MIN_RISK = 1e-12;

export class MeanTest implements SideTest {
  readonly trialCap: number;
  readonly #capThreshold: number;
  readonly #side: Side;
  readonly #moments = new Moments();
  #failWealth = 1;
  #passWealth = 1;

  constructor(side: Side) {
    const cap = planCap(side);
    this.trialCap = cap.trials;
    this.#capThreshold = cap.threshold;
    this.#side = side;
  }

  observe(value: number): Decision | undefined {
    const moments = this.#moments;
    const { good, bad, errors } = this.#side;
    this.#failWealth *= 1 + (value - good) * this.#chooseBet(moments.mean - good, good);
    this.#passWealth *= 1 + (bad - value) * this.#chooseBet(bad - moments.mean, 1 - bad);
    moments.add(value);
    if (this.#failWealth * errors.alpha >= 2) return 'FAILED';
    if (this.#passWealth * errors.beta >= 2) return 'PASSED';
    if (moments.count < this.trialCap) return undefined;
    return moments.mean >= this.#capThreshold ? 'FAILED' : 'PASSED';
  }

  progress(): number {
    const { alpha, beta } = this.#side.errors;
    return Math.max(
      Math.log(this.#failWealth) / Math.log(2 / alpha),
      Math.log(this.#passWealth) / Math.log(2 / beta),
      this.#moments.count / this.trialCap,
    );
  }

  /**
   * Kelly's bet against the worst distribution with the mean and variance seen so far: the one
   * whose only loss is the largest possible. For a coin this is the likelihood ratio test.
   */
  #chooseBet(edgeSoFar: number, largestLoss: number): number {
    const { count, variance } = this.#moments;
    if (count === 0) return 0;
    const risk = Math.max(largestLoss, MIN_RISK);
    // Whatever the mean is, one of the two gamblers has an edge of half the gap or more.
    const edge = Math.max(edgeSoFar, (this.#side.bad - this.#side.good) / 2);
    // A few values that happen to agree must not pass for a small variance.
    const doubt = (risk * (risk + edge)) / (count * count);
    const gain = edge * (risk + edge);
    return Math.min(MAX_STAKE, gain / (gain + variance + doubt)) / risk;
  }
}
