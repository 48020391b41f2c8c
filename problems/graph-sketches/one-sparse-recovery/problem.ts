import {
  between,
  changesTo,
  defineProblem,
  distinctIntegers,
  judgeRecovery,
  meterSpace,
  mostFooling,
  neverVaries,
  pick,
  randomNonzero,
  range,
  shape,
  stateFits,
} from 'tailbound/kit';
import type { Case, Rng, Run, SpaceMeter, VectorEntry } from 'tailbound/kit';

const entryPoints = {
  init: shape.state,
  update: shape.nothing,
  query: shape.nullable(shape.tuple(shape.integer, shape.integer)),
};

type Calls = typeof entryPoints;
type Input = { vector: VectorEntry[]; stream: VectorEntry[] };
type Params = { n: number; p: number; judges: 'recovery' | 'rejection' | 'coins' };
type Stream = Case<Input, Params, Calls>;

const LARGE_PRIME = 2 ** 31 - 1;

function sparse(
  name: string,
  n: number,
  p: number,
  detours: number,
  judges: Params['judges'] = 'recovery',
): Stream {
  function input(rng: Rng): Input {
    const value = randomNonzero(rng, pick(rng, [1, 1e9]));
    const isZero = rng.int(5) === 0 || value % p === 0;
    const vector: VectorEntry[] = isZero ? [] : [[pick(rng, [0, n - 1, rng.int(n)]), value]];
    return { vector, stream: changesTo(rng, vector, { n, detours, limit: 1e9 }) };
  }
  const trials = detours > 100 || judges === 'coins' ? 3 : 50;
  return { name, sample: true, trials, params: { n, p, judges }, input };
}

function crowded(
  name: string,
  n: number,
  p: number,
  draw: (rng: Rng, n: number, p: number) => VectorEntry[],
): Stream {
  function input(rng: Rng): Input {
    const vector = draw(rng, n, p);
    return { vector, stream: changesTo(rng, vector, { n, detours: 1, limit: 100 }) };
  }
  return { name, sample: n <= 16, params: { n, p, judges: 'rejection' }, input };
}

/**
 * One entry, plus the coefficients of a polynomial that adds nothing to Σ iᵏxᵢ for k < `sums`, nor
 * to the fingerprint at any of `roots`.
 */
function decoy(rng: Rng, n: number, p: number, roots: number[], sums = 2): VectorEntry[] {
  const withRoot = (terms: number[], root: number): number[] =>
    [...terms, 0].map((term, at) => (terms[at - 1] ?? 0) - root * term);
  const centred = (term: number): number => term - p * Math.round(term / p);
  let terms = [between(rng, 1, 100)];
  for (const root of roots) terms = withRoot(terms, root).map(centred);
  for (let k = 0; k < sums; k++) terms = withRoot(terms, 1);
  if (terms.some((term) => term !== 0 && term % p === 0)) return decoy(rng, n, p, roots, sums);
  const lone: VectorEntry = [between(rng, terms.length, n - 1), randomNonzero(rng, 100)];
  return [...terms.entries(), lone].filter(([, value]) => value !== 0);
}

function sketchOf(stream: VectorEntry[], run: Run<Calls>, n: number, p: number): SpaceMeter<Calls> {
  const sketch = meterSpace(run, run.solution.init({ n, p }, run.rng));
  sketch.feed(stream, (solution, state, [index, change]) => solution.update(state, index, change));
  return sketch;
}

export default defineProblem({
  title: '1-sparse recovery',
  source:
    'Cameron Musco, COMPSCI 690RA: Randomized Algorithms and Probabilistic Data Analysis, lecture 4.',
  entryPoints,
  cases: [
    sparse('no-deletions', 1, 2, 0),
    sparse('small-prime', 8, 11, 2),
    sparse('large-prime', 4096, LARGE_PRIME, 4),
    sparse('long-stream', 4096, 2_000_000_011, 666),
    crowded('two-entries', 8, 1009, (rng, n) =>
      distinctIntegers(rng, 2, n).map((index) => [index, randomNonzero(rng, 2)]),
    ),
    crowded('ten-sums-agree', 4096, LARGE_PRIME, (rng, n, p) => decoy(rng, n, p, [], 10)),
    crowded('small-roots', 16, 101, (rng, n, p) => decoy(rng, n, p, range(12))),
    {
      name: 'root-at-your-point',
      params: { n: 8, p: 101, judges: 'rejection' },
      probe(run) {
        const vector = mostFooling(
          range(101).map((root) => decoy(run.secret, 8, 101, [root])),
          (stream) =>
            sketchOf(stream, run, 8, 101).ask((solution, state) => solution.query(state)) !== null,
        );
        return () => ({ vector, stream: vector });
      },
    },
    sparse('repeated-runs', 4096, LARGE_PRIME, 4, 'coins'),
  ],

  trial({ vector, stream }, run, { n, p, judges }) {
    const sketch = sketchOf(stream, run, n, p);
    const answer = sketch.ask((solution, state) => solution.query(state));
    const rerun = (): unknown => sketchOf(stream, run, n, p).ask((_, state) => state.value);
    const isFixed = judges === 'coins' && neverVaries(20, rerun);
    return { vector, answer, words: sketch.words, isFixed };
  },

  checks: {
    space: {
      claim: 'The state takes at most 100 words.',
      always: ({ words }) => stateFits(words, 100),
      required: true,
      weight: 0,
      hint: 'Keep sums over the entries, not the entries or a table of powers.',
    },
    recovers: {
      claim: 'A lone nonzero entry is always returned, and the zero vector always gives null.',
      on: ({ judges }) => judges === 'recovery',
      always: ({ vector, answer }) => judgeRecovery(vector, answer),
      required: true,
      hint: 'What does % give for a negative number? Does a product pass 2^53? Think also of index 0, and of a sum of 0.',
    },
    'rejects-others': {
      claim:
        'Every vector with several nonzero entries gives null with probability at least 1 − n/p.',
      on: ({ judges }) => judges === 'rejection',
      rate: ({ answer }) => answer === null,
      atLeast: ({ n, p }) => 1 - n / p,
      tolerance: 0.1,
      weight: 3,
      hint: 'Whatever you test, some vector passes it for a few choices of r. Could one vector pass for most of the choices that you draw from?',
    },
    'random-state': {
      claim:
        'The state depends on the coins: with p = 2³¹ − 1, twenty runs on one stream do not all end in the same state.',
      on: ({ judges }) => judges === 'coins',
      always: ({ isFixed }) => !isFixed || 'All twenty runs ended in the same state.',
      hint: 'There are fewer states than vectors, so any fixed rule always confuses some two of them.',
    },
  },
});
