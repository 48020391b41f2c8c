import { between, counted, defineProblem, range, repeat, shape } from 'tailbound/kit';
import type { Case, Rng, Run } from 'tailbound/kit';

const entryPoints = { hasWitness: shape.boolean };

type Input = { isWitness: (r: number) => boolean };
type Params = { p: number; t: number; hasWitnesses: boolean };
type Search = Case<Input, Params, typeof entryPoints>;

const MAX_BITS = 106;

function search(name: string, p: number, t: number, draw: (rng: Rng, p: number) => Input): Search {
  const params = { p, t, hasWitnesses: draw !== none };
  return {
    name: `${name}-${p}`,
    sample: p <= 101,
    trials: 20,
    params,
    input: (rng) => draw(rng, p),
  };
}

const none = (): Input => ({ isWitness: () => false });

function interval(rng: Rng, p: number): Input {
  const shift = rng.int(p);
  return { isWitness: (r) => (r + shift) % p < p / 2 };
}

/** As few witnesses as allowed: all but the first ⌊p/2⌋ different numbers of `blanks`. */
function allBut(p: number, blanks: number[]): Input {
  const excluded = new Set([...new Set(blanks)].slice(0, p >> 1));
  return { isWitness: (r) => !excluded.has(r) };
}

/** Modulo 311 the numbers 1 to 10 are squares, so a, 2a, …, 10a are all squares or all not. */
function scaledSquares(rng: Rng, p: number): Input {
  const scale = between(rng, 1, p - 1);
  return allBut(
    p,
    repeat(p >> 1, (x) => (scale * x * x) % p),
  );
}

/** Leaves no witness on the points of one run, nor far along the line through its first two. */
function avoidPoints(p: number, t: number, run: Run<typeof entryPoints>): Input {
  const points: number[] = [];
  const record = counted('isWitness', [shape.integerIn(0, p - 1)], (r) => {
    if (points.length < t) points.push(r);
    return false;
  });
  run.solution.hasWitness(p, t, record.callback, run.rng);
  const [first = 0, second = 1] = points;
  const line = repeat(p, (i) => (first + i * (second - first + p)) % p);
  return allBut(p, [...points, ...line, ...range(p)]);
}

export default defineProblem({
  title: 'Two-point sampling',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 3.4.',
  entryPoints,
  cases: [
    search('no-witness', 2, 2, none),
    search('no-witness', 11, 5, none),
    search('no-witness', 2 ** 31 - 1, 1000, none),
    search('interval', 2, 2, interval),
    search('interval', 7, 7, interval),
    search('interval', 101, 16, interval),
    search('interval', 2 ** 31 - 1, 200, interval),
    search('squares', 311, 10, scaledSquares),
    {
      name: 'away-from-your-points',
      params: { p: 1009, t: 20, hasWitnesses: true },
      probe(run) {
        const input = avoidPoints(1009, 20, run);
        return () => input;
      },
    },
  ],

  trial({ isWitness }, { solution, rng, coinsUsed }, { p, t }) {
    const found: number[] = [];
    const test = counted('isWitness', [shape.integerIn(0, p - 1)], (r) => {
      if (found.length === 0 && isWitness(r)) found.push(r);
      return isWitness(r);
    });
    const answer = solution.hasWitness(p, t, test.callback, rng);
    return { answer, witness: found.at(0), tests: test.calls, ...coinsUsed() };
  },

  checks: {
    'two-draws': {
      claim: `There are at most two random draws, of at most ${MAX_BITS} bits together.`,
      always: ({ draws, bits }) =>
        (draws <= 2 && bits <= MAX_BITS) || `It took ${bits} random bits in ${draws} draws.`,
      required: true,
      weight: 0,
      hint: 'Draw before the first test, and compute every point from what you drew.',
    },
    tests: {
      claim: 'There are at most t calls of isWitness.',
      always: ({ tests }, { t }) => tests <= t || `There were ${tests} calls, with t = ${t}.`,
      required: true,
      weight: 0,
      hint: 'Count the rounds of your loop. Asking about a point again counts again.',
    },
    'reports-witness': {
      claim: 'The result is true exactly if one of the tested points was a witness.',
      always: ({ answer, witness }) =>
        answer === (witness !== undefined) ||
        (answer
          ? 'The result is true, but no test found a witness.'
          : `The result is false, but a test found the witness ${witness}.`),
      required: true,
      weight: 0,
      hint: 'The error is one-sided. What does a single witness prove?',
    },
    'seldom-misses': {
      claim:
        'Whenever at least half of the numbers are witnesses, the result is false with probability at most 1/t.',
      on: ({ hasWitnesses }) => hasWitnesses,
      rate: ({ answer }) => !answer,
      atMost: ({ t }) => 1 / t,
      tolerance: ({ t }) => Math.min(0.08, 4 / t),
      hint: 'Knowing one of your points should say nothing about any other. Are both the step and the start random, and do you use all t tests?',
    },
  },
});
