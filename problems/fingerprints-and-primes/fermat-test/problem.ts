import {
  bigProduct,
  compositeCase,
  defineProblem,
  findPrimeTuple,
  isPrime,
  primeCases,
  primesBelow,
  randomCompositeWithMostLiars,
  randomPrime,
  range,
  repeat,
  shape,
} from 'tailbound/kit';
import type { Rng } from 'tailbound/kit';

// No composite here is a Carmichael number: those are odd and square-free, have at least three
// prime factors, and begin at 561.
const SMALL_COMPOSITES = range(561)
  .filter((n) => n > 3 && !isPrime(n))
  .map(BigInt);
const PSEUDOPRIMES_TO_BASE_2 = [23n * 89n, 2n ** 32n + 1n, 2n ** 64n + 1n, 2n ** 67n - 1n];

/**
 * For primes p and q = 2p − 1, the liars of pq are the units that are squares modulo q. With
 * q ≡ 1 modulo 8 and all odd primes up to 47, quadratic reciprocity makes each base up to 52 one.
 */
function foolingSmallBases(rng: Rng): bigint {
  const step = 4n * bigProduct(primesBelow(48));
  const [p, q] = findPrimeTuple(() => {
    const q = step * (1n + rng.bigint(2n ** 20n)) + 1n;
    return [(q + 1n) / 2n, q];
  });
  return p * q;
}

export default defineProblem({
  title: "Fermat's test",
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
    compositeCase('pseudoprimes-to-base-2', 2, () => PSEUDOPRIMES_TO_BASE_2),
    compositeCase('most-liars-one-round', 1, (rng) =>
      repeat(20, () => randomCompositeWithMostLiars(rng)),
    ),
    compositeCase('most-liars-two-rounds', 2, (rng) => [randomCompositeWithMostLiars(rng)]),
    compositeCase('most-liars-five-rounds', 5, (rng) => [randomCompositeWithMostLiars(rng)]),
    compositeCase('pseudoprime-to-bases-up-to-52', 4, (rng) => [foolingSmallBases(rng)]),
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
      weight: 0,
      hint: 'Try 2 and 3 by hand. Can your base be 0 or n? Does any value pass through a number, which is exact only up to 2^53?',
    },
    'random-bases': {
      claim: 'A number above 2^128 is not accepted without a random draw.',
      on: ({ arePrime }) => arePrime,
      always: ({ n, accepted, draws }) =>
        n < 2n ** 128n || !accepted || draws > 0 || `${n} was accepted, and no coin was used.`,
      hint: 'For every fixed list of bases, some composite fools them all.',
    },
    'rejects-composites': {
      claim:
        'Every composite that is not a Carmichael number is accepted with probability at most 2^−rounds.',
      on: ({ arePrime }) => !arePrime,
      rate: ({ accepted }) => accepted,
      atMost: ({ rounds }) => 2 ** -rounds,
      tolerance: 0.12,
      weight: 3,
      hint: 'Half of all bases can be liars, and all the small ones among them. Does every round draw a new base from the whole range, and does one failed round settle the answer?',
    },
  },
});
