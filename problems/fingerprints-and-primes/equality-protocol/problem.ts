import {
  bigProduct,
  defineProblem,
  FAVOURITE_MODULI,
  mostFooling,
  openChannel,
  primesBelow,
  randomBitString,
  range,
  repeat,
  shape,
} from 'tailbound/kit';
import type { Case, Rng, Run } from 'tailbound/kit';

const entryPoints = { alice: shape.bitString, bob: shape.boolean };

type Pair = { alice: string; bob: string };
type Params = { n: number; kind: 'equal' | 'unequal' | 'resent' };
type Strings = Case<Pair, Params, typeof entryPoints>;

const budget = (n: number): number => 8 * Math.ceil(Math.log2(n)) + 32;
const reverse = (bits: string): string => [...bits].reverse().join('');
const mirror = ({ alice, bob }: Pair): Pair => ({ alice: reverse(alice), bob: reverse(bob) });
const flip = (bits: string, at: number): string =>
  `${bits.slice(0, at)}${1 - Number(bits[at])}${bits.slice(at + 1)}`;

function equal(n: number, trials: number, kind: Params['kind'] = 'equal'): Strings {
  function input(rng: Rng): Pair {
    const bits =
      kind === 'equal' && rng.int(4) === 0 ? `${rng.bit()}`.repeat(n) : randomBitString(rng, n);
    return { alice: bits, bob: bits };
  }
  return { name: `${kind}-${n}`, sample: n <= 128, trials, params: { n, kind }, input };
}

function unequal(name: string, n: number, input: (rng: Rng, n: number) => Pair): Strings {
  return {
    name: `${name}-${n}`,
    sample: n <= 128,
    params: { n, kind: 'unequal' },
    input: (rng) => input(rng, n),
  };
}

function flipped(rng: Rng, n: number, at: number): Pair {
  const alice = randomBitString(rng, n);
  return { alice, bob: flip(alice, at) };
}

/** Two strings that, read as numbers, agree modulo every divisor of `difference`. */
function apart(rng: Rng, n: number, difference: bigint): Pair {
  const low = rng.bigint(2n ** BigInt(n) - difference);
  const [alice, bob] = [low, low + difference].map((value) => value.toString(2).padStart(n, '0'));
  return { alice, bob };
}

/** Tries Bob on one bit moved, and on differences read off Alice's message, where a prime would be. */
function findConfusion(n: number, run: Run<typeof entryPoints>): Pair {
  const alice = `1${'0'.repeat(n - 1)}`;
  const messages = repeat(9, () => run.party().alice(alice, run.rng).slice(0, budget(n)));
  const pieces = range(messages[0].length).flatMap((at) => [
    messages[0].slice(0, at + 1),
    messages[0].slice(at),
  ]);
  const added = pieces.flatMap((piece) => [
    `1${piece.padStart(n - 1, '0')}`,
    `1${reverse(piece).padEnd(n - 1, '0')}`,
  ]);
  const moved = range(n - 1).map((at) => flip('0'.repeat(n), at + 1));
  let tries = 0;
  const others = [...moved, ...added].filter((bits) => bits !== alice);
  return {
    alice,
    bob: mostFooling(others, (bits) => run.solution.bob(bits, messages[tries++ % 9])),
  };
}

const SMALL_PRIMES = bigProduct(primesBelow(730));
const COMMON_MODULI = bigProduct(FAVOURITE_MODULI);

export default defineProblem({
  title: 'Equality with a short message',
  source:
    'Cameron Musco, COMPSCI 690RA: Randomized Algorithms and Probabilistic Data Analysis, lecture 4; Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 8.1.',
  entryPoints,
  cases: [
    equal(16, 60),
    equal(37, 60),
    equal(1024, 20),
    unequal('one-bit-differs', 17, (rng, n) => flipped(rng, n, rng.int(n))),
    unequal('small-primes', 16, (rng, n) => apart(rng, n, 2n * 3n * 5n * 7n * 11n * 13n)),
    unequal('first-bit-differs', 128, (rng, n) => flipped(rng, n, 0)),
    unequal('last-bit-differs', 128, (rng, n) => flipped(rng, n, n - 1)),
    unequal('one-bit-differs', 128, (rng, n) => flipped(rng, n, rng.int(n))),
    equal(128, 1, 'resent'),
    unequal('common-moduli', 512, (rng, n) => apart(rng, n, COMMON_MODULI)),
    unequal('common-moduli-mirrored', 512, (rng, n) => mirror(apart(rng, n, COMMON_MODULI))),
    unequal('small-primes', 1024, (rng, n) => apart(rng, n, SMALL_PRIMES)),
    unequal('small-primes-mirrored', 1024, (rng, n) => mirror(apart(rng, n, SMALL_PRIMES))),
    {
      name: 'confusing-for-your-bob-512',
      params: { n: 512, kind: 'unequal' },
      probe(run) {
        const pair = findConfusion(512, run);
        return () => pair;
      },
    },
  ],

  trial({ alice, bob }, { party, rng }, { kind }) {
    const channel = openChannel();
    const message = channel.send(party().alice(alice, rng));
    const isRepeated = kind === 'resent' && party().alice(alice, rng) === message;
    return { message, bits: channel.bits, accepted: party().bob(bob, message), isRepeated };
  },

  checks: {
    'short-message': {
      claim: 'The message has at most 8⌈log₂ n⌉ + 32 bits.',
      always: ({ bits }, { n }) =>
        bits <= budget(n) || `The message has ${bits} bits, and n = ${n} allows ${budget(n)}.`,
      required: true,
      weight: 0,
      hint: 'A prime of polynomial size, and a remainder, take O(log n) bits each.',
    },
    'accepts-equal': {
      claim: 'Equal strings are always accepted.',
      on: ({ kind }) => kind !== 'unequal',
      always: ({ accepted }) => accepted || 'The strings are equal, but Bob rejected them.',
      required: true,
      hint: 'Bob has only his string and the message. Can he tell where one number in it ends, also when it begins with zeros?',
    },
    'rejects-unequal': {
      claim: 'Every pair of unequal strings is accepted with probability at most 1/3.',
      on: ({ kind }) => kind === 'unequal',
      rate: ({ accepted }) => accepted,
      atMost: 1 / 3,
      tolerance: 0.15,
      weight: 3,
      hint: 'Does every bit affect the fingerprint, exactly? How many of the choices that Alice draws from could one pair of strings defeat?',
    },
    // All but 2^89 of the 2^128 strings share each of their messages with another string.
    'random-message': {
      claim:
        'On a random string of 128 bits, two runs of Alice send the same message with probability at most 0.34. Every right protocol has this property.',
      on: ({ kind }) => kind === 'resent',
      rate: ({ isRepeated }) => isRepeated,
      atMost: 0.34,
      tolerance: 0.15,
      hint: 'There are fewer messages than strings, so with a fixed rule some two strings always collide.',
    },
  },
});
