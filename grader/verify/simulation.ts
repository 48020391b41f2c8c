// Runs a claim's real test on made-up solutions: the reference's values, drawn with replacement,
// with a share of them replaced by an extreme value so that the truth lands where it is wanted.
import { pick } from '../kit/math/sampling.ts';
import { RandomStream } from '../kit/runtime/random-stream.ts';
import { startJudge, type Claim, type Decision, type ErrorRates } from '../stats/index.ts';
import { computeMean } from '../stats/moments.ts';
import { Scale } from '../stats/scale.ts';

/** Simulating stops early once it has handled this many values. */
const MAX_WORK = 400_000;

export interface Subject {
  claim: Claim;
  errors: ErrorRates;
  sample: number[];
}

/** Without `trueValue`, the solution is like the reference. */
export function simulate(
  { claim, errors, sample }: Subject,
  mostRuns: number,
  trueValue?: number,
): { passChance: number; expectedTrials: number } {
  const rng = new RandomStream({ key: [0, 0, 0, 0], trial: 0, lane: 0 });
  const { extreme, share } =
    trueValue === undefined ? { extreme: 0, share: 0 } : findMixture(claim, sample, trueValue);
  let [runs, passes, trials] = [0, 0, 0];
  for (; runs < mostRuns && trials + runs * sample.length < MAX_WORK; runs++) {
    const judge = startJudge(claim, errors, sample);
    let decision: Decision | undefined;
    for (; decision === undefined; trials++) {
      decision = judge.observe(rng.float() < share ? extreme : pick(rng, sample));
    }
    if (decision === 'PASSED') passes++;
  }
  return { passChance: passes / runs, expectedTrials: trials / runs };
}

export function estimateMean(
  claim: Exclude<Claim, { kind: 'MATCHES_REFERENCE' }>,
  sample: number[],
): number {
  const scale = new Scale(claim);
  return computeMean(sample.map((value) => scale.clip(value)));
}

function findMixture(
  claim: Claim,
  sample: number[],
  trueValue: number,
): { extreme: number; share: number } {
  // Mass above every value of the reference is at exactly that distance from its distribution.
  if (claim.kind === 'MATCHES_REFERENCE') return { extreme: Number.MAX_VALUE, share: trueValue };
  const mean = estimateMean(claim, sample);
  const { min, max } = new Scale(claim);
  const extreme = trueValue > mean ? max : min;
  return { extreme, share: extreme === mean ? 0 : (trueValue - mean) / (extreme - mean) };
}
