// Seeded sources with known means, and a driver that feeds them to a judge as the engine does.
import { startJudge, startReferenceSample } from '../../grader/stats/index.ts';

export const REAL = { alpha: 1e-10, beta: 1e-6 };
/** Loose enough for errors to show up in a few hundred runs. */
export const LOOSE = { alpha: 0.1, beta: 0.1 };

// Global lookups are slow inside Jest.
const { imul, floor } = Math;

/** A Weyl sequence through MurmurHash3's finalizer. */
export function seedRandom(seed) {
  let state = imul(seed, 0x2545f491);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

// Each source is a function of a random stream. These have the given mean, within [0, 1].
export const coin = (mean) => (random) => (random() < mean ? 1 : 0);
export const constant = (mean) => () => mean;
export const uniform = (mean) => (random) => mean + (random() - 0.5) * 0.4;
export const longTail = (mean) => (random) => random() ** (1 / mean - 1);
export const rareHigh = (mean) => (random) => (random() < 0.05 ? 1 : (mean - 0.05) / 0.95);
export const rareLow = (mean) => (random) => (random() < 0.05 ? 0 : mean / 0.95);
export const SHAPES = { coin, uniform, longTail, rareHigh, rareLow };

/** These lie at Kolmogorov distance exactly `gap` from the same shape at gap 0. */
export const DISTRIBUTIONS = {
  continuous: (gap) => (random) => random() + gap,
  'two values': (gap) => coin(0.5 - gap),
  'a die with ties': (gap) => (random) => (random() < gap * 1.2 ? 0 : floor(random() * 6)),
  'a heavy tail': (gap) => (random) => 1 / (1 - random() * (1 - gap)),
  'a rare value': (gap) => coin(0.01 + gap),
};

export function sampleReference(claim, errors, source, random) {
  const sample = startReferenceSample(claim, errors);
  const values = [source(random)];
  while (!sample.observe(values[values.length - 1])) values.push(source(random));
  return values;
}

export function judgeOnce(claim, errors, solution, reference = solution, random = seedRandom(1)) {
  const referenceValues = sampleReference(claim, errors, reference, random);
  const judge = startJudge(claim, errors, referenceValues);
  for (let trials = 1; trials <= judge.trialCap; trials++) {
    const decision = judge.observe(solution(random));
    if (decision) return { decision, trials, judge, referenceTrials: referenceValues.length };
  }
  throw new Error('The judge was still undecided at its cap.');
}

/** Every run has a fresh reference sample, so the reference's error counts too. */
export function simulate(runs, claim, errors, solution, reference = solution) {
  const random = seedRandom(runs);
  const results = Array.from({ length: runs }, () =>
    judgeOnce(claim, errors, solution, reference, random),
  );
  const average = (measure) => results.reduce((sum, run) => sum + Number(measure(run)), 0) / runs;
  return {
    passed: average((run) => run.decision === 'PASSED'),
    failed: average((run) => run.decision === 'FAILED'),
    trials: average((run) => run.trials),
    referenceTrials: average((run) => run.referenceTrials),
    measureBorderline: () => average((run) => run.judge.findings().borderline),
  };
}

export const rate = (relation, bound, tolerance) => ({ kind: 'RATE', relation, bound, tolerance });
export const mean = (relation, bound, tolerance, range = [0, 1]) => ({
  kind: 'MEAN',
  relation,
  bound,
  tolerance,
  range,
});
export const matches = (tolerance) => ({ kind: 'MATCHES_REFERENCE', tolerance });
export const SAME = { times: 1, plus: 0 };
