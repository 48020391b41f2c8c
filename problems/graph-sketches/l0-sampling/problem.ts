import {
  changesTo,
  defineProblem,
  distinctIntegers,
  isEntryOf,
  judgeRecovery,
  meterSpace,
  neverVaries,
  pick,
  randomNonzero,
  repeat,
  shape,
  stateFits,
} from 'tailbound/kit';
import type { Case, Rng, Run, VectorEntry } from 'tailbound/kit';

const entryPoints = {
  init: shape.state,
  update: shape.nothing,
  add: shape.state,
  query: shape.nullable(shape.tuple(shape.integer, shape.integer)),
};

type Input = { vector: VectorEntry[]; stream: VectorEntry[] };
type Judged = 'space' | 'recovery' | 'sample' | 'sum' | 'coins';
type Params = { n: number; delta: number; judges: Judged };
type Stream = Case<Input, Params>;
type Sampled = { answer: VectorEntry | null; words: number };
type Draw = (rng: Rng, n: number) => VectorEntry[];

const N = 2 ** 16;
const budget = ({ n, delta }: Params): number =>
  150 * (Math.ceil(Math.log2(n)) + 8) * Math.ceil(Math.log2(2 / delta));

const scattered =
  (size: number): Draw =>
  (rng, n) =>
    distinctIntegers(rng, size, n).map((index) => [index, randomNonzero(rng, 1e6)]);

const spaced =
  (size: number, step: number): Draw =>
  (rng, n) => {
    const first = rng.int(n - step * (size - 1));
    return repeat(size, (at) => [first + at * step, 1]);
  };

const atMostOne: Draw = (rng, n) =>
  repeat(Math.sign(rng.int(3)), () => [pick(rng, [0, n - 1, rng.int(n)]), randomNonzero(rng, 1e6)]);

const opposites: Draw = (rng, n) =>
  distinctIntegers(rng, 2, n).map((index, at) => [index, 1 - 2 * at]);

function streams(name: string, params: Params, input: (rng: Rng) => Input, trials = 1): Stream {
  return { name, sample: params.n < N, trials, params, input };
}

function vectors(name: string, judges: Judged, n: number, delta: number, draw: Draw): Stream {
  function input(rng: Rng): Input {
    const vector = draw(rng, n);
    return { vector, stream: changesTo(rng, vector, { n, detours: 4, limit: 1e6 }) };
  }
  return streams(name, { n, delta, judges }, input, judges === 'recovery' ? 25 : 1);
}

/** The survivor comes in the middle, too far from either end to be among those remembered. */
function deleteCrowd(rng: Rng): Input {
  const crowd = scattered(12_000)(rng, N);
  const deletions = crowd.toSpliced(6000, 1).map(([index, value]): VectorEntry => [index, -value]);
  return { vector: [crowd[6000]], stream: [...crowd, ...deletions] };
}

function splitEntry(rng: Rng): Input {
  const [index, a, b] = [rng.int(100), 1 + rng.int(1000), 1 + rng.int(1000)];
  return { vector: [[index, a + b]], stream: [a, b].map((change) => [index, change]) };
}

function sample(
  stream: VectorEntry[],
  run: Run<typeof entryPoints>,
  { n, delta, judges }: Params,
): Sampled {
  const half = stream.length >> 1;
  const parts = judges === 'sum' ? [stream.slice(0, half), stream.slice(half)] : [stream];
  const meters = parts.map((part) => {
    const maker = judges === 'sum' ? run.party({ coins: 'public' }) : run.solution;
    const meter = meterSpace(run, maker.init({ n, delta }, run.rng));
    meter.feed(part, (solution, state, [index, change]) => solution.update(state, index, change));
    return meter;
  });
  if (judges === 'sum') {
    const [first, second] = meters.map((meter) => meter.ask((_, state) => state));
    meters.unshift(meterSpace(run, run.party().add(first, second)));
    meters[0].handOver();
  }
  const answer = meters[0].ask((solution, state) => solution.query(state));
  return { answer, words: Math.max(...meters.map(({ words }) => words)) };
}

export default defineProblem({
  title: 'ℓ₀ sampling',
  source:
    'Cameron Musco, COMPSCI 690RA: Randomized Algorithms and Probabilistic Data Analysis, lecture 4.',
  entryPoints,
  cases: [
    vectors('one-index', 'recovery', 1, 0.25, atMostOne),
    vectors('at-most-one-entry', 'recovery', 1000, 0.1, atMostOne),
    vectors('crowd', 'space', N, 0.25, scattered(15_000)),
    streams('crowd-deleted', { n: N, delta: 0.25, judges: 'recovery' }, deleteCrowd),
    vectors('opposite-entries', 'sample', 2, 0.02, opposites),
    vectors('all-ones', 'sample', 33, 0.1, spaced(33, 1)),
    vectors('stride-4096', 'sample', N, 0.1, spaced(15, 4096)),
    vectors('many-entries', 'sample', N, 0.25, scattered(1500)),
    streams('entry-in-both-sketches', { n: 100, delta: 0.05, judges: 'sum' }, splitEntry),
    vectors('two-sketches', 'sum', 16, 0.1, scattered(2)),
    vectors('two-fuller-sketches', 'sum', 200, 0.25, scattered(20)),
    vectors('repeated-runs', 'coins', 4000, 0.25, scattered(1000)),
  ],

  trial({ vector, stream }, run, params) {
    const rerun = (): unknown => sample(stream, run, params).answer;
    const isFixed = params.judges === 'coins' && neverVaries(60, rerun);
    return { ...sample(stream, run, params), isFixed, vector };
  },

  checks: {
    space: {
      claim: 'The state takes at most 150 · (⌈log₂ n⌉ + 8) · ⌈log₂(2/δ)⌉ words.',
      always: ({ words }, params) => stateFits(words, budget(params)),
      required: true,
      weight: 0,
      hint: 'Store neither the entries nor the level of each index: a hash function takes two numbers.',
    },
    recovers: {
      claim: 'A lone nonzero entry is always returned, and the zero vector always gives null.',
      on: ({ judges }) => judges === 'recovery',
      always: ({ vector, answer }) => judgeRecovery(vector, answer),
      required: true,
      hint: 'Does a deletion reach the very cells that the insertion did? Does level 0 see every index? Mind negative remainders, and products past 2^53.',
    },
    'finds-an-entry': {
      claim:
        'For every nonzero vector, the answer is a nonzero entry with its right value, with probability at least 1 − δ.',
      on: ({ judges }) => judges === 'sample',
      rate: ({ vector, answer }) => isEntryOf(vector, answer),
      atLeast: ({ delta }) => 1 - delta,
      tolerance: ({ delta }) => Math.min(0.25, 2 * delta),
      weight: 4,
      hint: 'Is there a level for every number of entries, and another try when no level holds just one? Can a cell with several entries pass your test?',
    },
    'sketches-add': {
      claim:
        'The sum of two sketches gives a nonzero entry of the sum of their vectors, with probability at least 1 − δ.',
      on: ({ judges }) => judges === 'sum',
      rate: ({ vector, answer }) => isEntryOf(vector, answer),
      atLeast: ({ delta }) => 1 - delta,
      tolerance: 0.2,
      weight: 2,
      hint: 'The sum should be the very state that one sketch would have after both streams. Which of its numbers are sums, and which of those are remainders?',
    },
    // An answer that comes at most half of the time comes 60 times in a row with chance 2^−59.
    'random-choice': {
      claim:
        'The coins decide which entry is returned: sixty runs on one vector with 1,000 nonzero entries do not all give the same answer.',
      on: ({ judges }) => judges === 'coins',
      always: ({ isFixed }) => !isFixed || 'All sixty runs gave the same answer.',
      hint: 'If an index has the same levels in every run, some vector defeats you in every run.',
    },
  },
});
