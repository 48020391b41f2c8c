import {
  compositeCase,
  defineProblem,
  isPrime,
  primeCases,
  randomCarmichael,
  randomCompositeWithMostLiars,
  randomPrime,
  range,
  repeat,
  shape,
} from 'tailbound/kit';

const SMALL_COMPOSITES = range(700)
  .filter((n) => n > 3 && !isPrime(n))
  .map(BigInt);
/** Strong pseudoprimes to all prime bases up to 7, 31 and 41, and by Arnault's method up to 127. */
const ARNAULT = 552994635971112122348703886459928411411890587276299502571n;
const PSEUDOPRIMES = [3215031751n, 3825123056546413051n, 3317044064679887385961981n];
const PSEUDOPRIME_TO_127 = ARNAULT * (137n * (ARNAULT - 1n) + 1n) * (149n * (ARNAULT - 1n) + 1n);

export default defineProblem({
  title: 'The Miller–Rabin test',
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints: { isPrime: shape.boolean },
  cases: [
    ...primeCases(),
    compositeCase('small-composites', 2, () => SMALL_COMPOSITES),
    compositeCase('squares-and-evens', 3, (rng) => [
      1093n ** 2n,
      3511n ** 2n,
      2n ** 70n,
      2n * randomPrime(rng, 60),
    ]),
    compositeCase('two-large-factors', 3, (rng) => [randomPrime(rng, 80) * randomPrime(rng, 80)]),
    compositeCase('carmichael', 2, (rng) => repeat(3, () => randomCarmichael(rng, 20))),
    compositeCase('most-liars-one-round', 1, (rng) =>
      repeat(50, () => randomCompositeWithMostLiars(rng)),
    ),
    compositeCase('most-liars-five-rounds', 5, (rng) =>
      repeat(5, () => randomCompositeWithMostLiars(rng)),
    ),
    compositeCase('strong-pseudoprimes', 4, () => PSEUDOPRIMES),
    compositeCase('pseudoprime-to-bases-below-128', 1, () => [PSEUDOPRIME_TO_127]),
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
