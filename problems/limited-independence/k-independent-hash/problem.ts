import {
  between,
  defineProblem,
  fitsDegreeBelow,
  pick,
  randomPrime,
  range,
  repeat,
  shape,
  shuffled,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

const entryPoints = { drawHash: shape.callable('the hash function', shape.integer) };

/** `isMarked` holds for exactly one in p of all the lists of values that k keys can have. */
type Input = { p: number; k: number; keys: number[]; isMarked?: (values: number[]) => boolean };
/** `share` is 1/p, in the cases that judge how often a marked list comes. */
type Params = { share?: number };
type Keys = Case<Input, Params, typeof entryPoints>;

const LARGEST = 2 ** 31 - 1;

/** More than k keys in a row, so that their values show the degree. */
const keysFrom = (first: number, p: number, k: number): number[] =>
  repeat(k + 2, (at) => (first + at) % p);

function anyKeys(name: string, drawPrime: (rng: Rng) => number): Keys {
  function input(rng: Rng): Input {
    const p = drawPrime(rng);
    const k = between(rng, 1, Math.min(8, p));
    return { p, k, keys: keysFrom(pick(rng, [0, p - 2, rng.int(p)]), p, k) };
  }
  return { name, sample: true, trials: 200, params: {}, input };
}

/** Marks the lists that came least often under earlier draws. */
function rarestLists(p: number, k: number): Keys {
  return {
    name: `rarest-values-p-${p}-k-${k}`,
    sample: p <= 3,
    params: { share: 1 / p },
    probe({ solution, rng, secret }) {
      const keys = keysFrom(secret.int(p), p, k);
      const encode = (values: number[]): number =>
        values.reduce((code, value) => code * p + value, 0);
      const times = repeat(p ** k, () => 0);
      for (let draw = 0; draw < 200 + 8 * p ** k; draw++) {
        const hash = solution.drawHash(p, k, rng);
        const code = encode(keys.slice(0, k).map((key) => hash(key)));
        if (code in times) times[code]++;
      }
      const rarestFirst = shuffled(secret, range(p ** k)).sort((a, b) => times[a] - times[b]);
      const marked = new Set(rarestFirst.slice(0, p ** (k - 1)));
      return () => ({ p, k, keys, isMarked: (values) => marked.has(encode(values)) });
    },
  };
}

/** Marks the lists that a polynomial of lower degree gives. */
function lowDegree(p: number, k: number): Keys {
  const isMarked = (values: number[]): boolean => fitsDegreeBelow(k - 1, values, p);
  return {
    name: `lower-degree-p-${p}-k-${k}`,
    params: { share: 1 / p },
    input: (rng) => ({ p, k, keys: keysFrom(rng.int(p), p, k), isMarked }),
  };
}

export default defineProblem({
  title: 'k-independent hashing',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 6.1.',
  entryPoints,
  cases: [
    anyKeys('small-primes', (rng) => pick(rng, [2, 3, 5, 7, 11, 101])),
    anyKeys('large-primes', (rng) => Number(randomPrime(rng, between(rng, 10, 31)))),
    rarestLists(2, 1),
    rarestLists(2, 2),
    rarestLists(3, 3),
    rarestLists(7, 2),
    rarestLists(5, 4),
    lowDegree(7, 6),
    lowDegree(LARGEST, 8),
  ],

  trial({ p, k, keys, isMarked }, { solution, rng, coinsUsed }) {
    const hash = solution.drawHash(p, k, rng);
    const values = keys.map((key) => hash(key));
    const isHit = isMarked?.(values.slice(0, k)) ?? false;
    return { p, k, keys, values, isHit, draws: coinsUsed().draws };
  },

  checks: {
    draws: {
      claim: 'Drawing and using a function takes at most k draws.',
      always: ({ k, draws }) => draws <= k || `There were ${draws} draws, with k = ${k}.`,
      required: true,
      weight: 0,
      hint: 'Count your coefficients. Is anything drawn when a key is hashed?',
    },
    polynomial: {
      claim: 'The values are in 0..p−1, and are those of a polynomial of degree below k modulo p.',
      always: ({ p, k, keys, values }) =>
        (values.every((value) => value >= 0 && value < p) && fitsDegreeBelow(k, values, p)) ||
        `The keys ${keys.join(', ')} are sent to ${values.join(', ')}, which no polynomial of degree below ${k} does modulo ${p}.`,
      required: true,
      weight: 0,
      hint: 'If only large primes go wrong: how large can a power or a product get before it is reduced?',
    },
    'jointly-uniform': {
      claim:
        'The values of any k different keys are jointly uniform: a fixed set of one in p of the possible lists is hit with probability 1/p.',
      on: ({ share }) => share !== undefined,
      rate: ({ isHit }) => isHit,
      equals: ({ share = 0 }) => share,
      tolerance: 0.07,
      hint: 'Can each of the p^k polynomials come out, the constant ones too? Every coefficient needs a draw of its own from the whole field.',
    },
  },
});
