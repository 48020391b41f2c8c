import {
  defineProblem,
  findPrimeTuple,
  isPrime,
  mostFooling,
  pick,
  primesBelow,
  randomCarmichael,
  randomPrime,
  range,
  repeat,
  shape,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

const entryPoints = { isPrime: shape.boolean };
type Numbers = Case<bigint, { rounds: number; arePrime: boolean }, typeof entryPoints>;

function primes(name: string, trials: number, draw: (rng: Rng) => bigint): Numbers {
  const sample = trials > 100;
  return { name, sample, trials, params: { rounds: 3, arePrime: true }, input: draw };
}

/** The bound holds for each composite, so the case is the one that fools the solution most. */
function composites(name: string, rounds: number, list: (rng: Rng) => bigint[]): Numbers {
  return {
    name,
    sample: rounds === 2,
    params: { rounds, arePrime: false },
    probe(run) {
      const worst = mostFooling(list(run.secret), (n) => run.party().isPrime(n, rounds, run.rng));
      return () => worst;
    },
  };
}

/** p(2p − 1) with p ≡ 3 (mod 4): a quarter of all bases lie, the most that there can be. */
function mostLiars(rng: Rng): bigint {
  const [p, q] = findPrimeTuple(() => {
    const p = 4n * (2n ** 14n + rng.bigint(2n ** 18n)) + 3n;
    return [p, 2n * p - 1n];
  });
  return p * q;
}

const SMALL_PRIMES = primesBelow(200).map(BigInt);
const SMALL_COMPOSITES = range(700)
  .filter((n) => n > 3 && !isPrime(n))
  .map(BigInt);
/** Their n − 1 is divisible by a high power of 2, or by 2 only once. */
const SPECIAL_PRIMES = [
  257n,
  65537n,
  998244353n,
  2n ** 64n - 2n ** 32n + 1n,
  2n ** 61n - 1n,
  2n ** 127n - 1n,
];
/** Strong pseudoprimes to all prime bases up to 7, 31 and 41, and by Arnault's method up to 127. */
const ARNAULT = 552994635971112122348703886459928411411890587276299502571n;
const PSEUDOPRIMES = [3215031751n, 3825123056546413051n, 3317044064679887385961981n];
const PSEUDOPRIME_TO_127 = ARNAULT * (137n * (ARNAULT - 1n) + 1n) * (149n * (ARNAULT - 1n) + 1n);

export default defineProblem({
  title: 'The Miller–Rabin test',
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints,
  cases: [
    primes('tiny-primes', 101, (rng) => pick(rng, SMALL_PRIMES.slice(0, 4))),
    primes('small-primes', 600, (rng) => pick(rng, SMALL_PRIMES)),
    primes('special-primes', 80, (rng) => pick(rng, SPECIAL_PRIMES)),
    primes('primes-of-20-to-64-bits', 120, (rng) => randomPrime(rng, 20 + rng.int(45))),
    primes('primes-of-300-bits', 4, (rng) => randomPrime(rng, 300)),
    composites('small-composites', 2, () => SMALL_COMPOSITES),
    composites('squares-and-evens', 3, (rng) => [
      1093n ** 2n,
      3511n ** 2n,
      2n ** 70n,
      2n * randomPrime(rng, 60),
    ]),
    composites('two-large-factors', 3, (rng) => [randomPrime(rng, 80) * randomPrime(rng, 80)]),
    composites('carmichael', 2, (rng) => repeat(3, () => randomCarmichael(rng, 20))),
    composites('most-liars-one-round', 1, (rng) => repeat(50, () => mostLiars(rng))),
    composites('most-liars-five-rounds', 5, (rng) => repeat(5, () => mostLiars(rng))),
    composites('strong-pseudoprimes', 4, () => PSEUDOPRIMES),
    composites('pseudoprime-to-bases-below-128', 1, () => [PSEUDOPRIME_TO_127]),
  ],

  trial(n, run, { rounds }) {
    const accepted = run.solution.isPrime(n, rounds, run.rng);
    return { n, accepted, draws: run.coinsUsed().draws };
  },

  checks: {
    'accepts-primes': {
      claim: 'A prime is always accepted.',
      on: ({ arePrime }) => arePrime,
      always: ({ n, accepted }) => accepted || `${n} is prime, but was rejected.`,
      required: true,
      hint: 'Try 2 and 3 by hand. Can your base be 0 or n? Does any value pass through a number, which is exact only up to 2^53?',
    },
    'rejects-composites': {
      claim: 'Every composite is accepted with probability at most 2^−rounds.',
      on: ({ arePrime }) => !arePrime,
      rate: ({ accepted }) => accepted,
      atMost: ({ rounds }) => 2 ** -rounds,
      tolerance: 0.12,
      weight: 3,
      hint: 'Some composites pass a^(n−1) = 1 for nearly every base, and some fool any fixed list of bases. Look at the square roots of 1, and draw a new base in each round.',
    },
    'random-bases': {
      claim: 'A number above 2^128 is not accepted without a random draw.',
      on: ({ arePrime }) => arePrime,
      always: ({ n, accepted, draws }) =>
        n < 2n ** 128n || !accepted || draws > 0 || 'No coin was used.',
      hint: 'For every fixed list of bases, some composite fools them all.',
    },
  },
});
