import {
  between,
  count,
  defineProblem,
  distinctIntegers,
  cliqueEdges,
  maxBy,
  pick,
  randomPrime,
  range,
  repeat,
  shape,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

const entryPoints = { drawHash: shape.callable('the hash function', shape.integer) };

type Input = { p: number; m: number; keys: number[] };
/** `pairs` names the pairs whose collisions are judged: keys 0 and 1, keys 2 and 3, and so on. */
type Params = { pairs: string[]; bound: number; tolerance: number };
type Keys = Case<Input, Params, typeof entryPoints>;

const LARGEST = 2 ** 31 - 1;

function anyKeys(name: string, drawPrime: (rng: Rng) => number): Keys {
  function input(rng: Rng): Input {
    const p = drawPrime(rng);
    const m = pick(rng, [1, 2, between(rng, 1, p), p]);
    return { p, m, keys: [0, 1, p - 1, ...repeat(5, () => rng.int(p))] };
  }
  return { name, sample: true, trials: 200, params: { pairs: [], bound: 1, tolerance: 0 }, input };
}

function fixedPairs(p: number, m: number, pairs: [number, number][], tolerance = 0.07): Keys {
  return {
    name: `p-${p}-m-${m}`,
    sample: p <= 13 || m === 16,
    params: { pairs: pairs.map(([x, y]) => `keys ${x} and ${y}`), bound: 1 / m, tolerance },
    input: () => ({ p, m, keys: pairs.flat() }),
  };
}

/** Of 2m keys, the two that collided most often under earlier draws. */
function worstPair(p: number, m: number): Keys {
  return {
    name: `colliding-under-your-hashes-p-${p}`,
    params: { pairs: ['the worst pair of earlier draws'], bound: 1 / m, tolerance: 0.07 },
    probe({ party, rng, secret }) {
      const keys = distinctIntegers(secret, 2 * m, p);
      const draws = repeat(100, () => {
        const hash = party().drawHash(p, m, rng);
        return keys.map((key) => hash(key));
      });
      const worst = maxBy(cliqueEdges(range(keys.length)), ([x, y]) =>
        count(draws, (values) => values[x] === values[y]),
      );
      return () => ({ p, m, keys: worst.map((at) => keys[at]) });
    },
  };
}

export default defineProblem({
  title: 'Universal hashing',
  source:
    'Yitong Yin, Randomized Algorithms, Nanjing University, slides on limited independence; Karl Pichotta, Algorithms Running Notes, section 3.3; Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 5.4.',
  entryPoints,
  // prettier-ignore
  cases: [
    anyKeys('small-primes', (rng) => pick(rng, [2, 3, 5, 7, 101])),
    anyKeys('large-primes', (rng) => Number(randomPrime(rng, between(rng, 16, 31)))),
    fixedPairs(2, 2, [[0, 1]]),
    // A multiplier of 0 shows only here, as 5/9 against 1/2.
    fixedPairs(3, 2, [[0, 1], [0, 2], [1, 2]], 0.03),
    // Without an offset, the keys 1 and m + 1 collide half of the time.
    fixedPairs(13, 3, [[1, 4], [0, 3], [0, 12]]),
    fixedPairs(65537, 256, [[0, 256], [0, 65536], [1, 256], [255, 65535]]),
    // Rounded products lose their low bits, and then large neighbours collide modulo a power of 2.
    fixedPairs(LARGEST, 16, [[LARGEST - 2, LARGEST - 1], [2 ** 30, 2 ** 30 + 1], [0, 2 ** 30]]),
    fixedPairs(1e9 + 7, 1000, [[0, 1000], [7, 1e9], [5, 5 + 2 ** 16], [5, 5 + 2 ** 29]]),
    worstPair(23, 8),
    worstPair(LARGEST, 32),
  ],

  trial({ p, m, keys }, { solution, rng }) {
    const hash = solution.drawHash(p, m, rng);
    const values = keys.map((key) => hash(key));
    solution.drawHash(p, m, rng);
    return { m, keys, values, later: keys.map((key) => hash(key)) };
  },

  checks: {
    'in-range': {
      claim: 'Every key is sent to an integer in 0..m−1.',
      always({ m, keys, values }) {
        const at = values.findIndex((value) => value < 0 || value >= m);
        return at === -1 || `With m = ${m}, key ${keys[at]} is sent to ${values[at]}.`;
      },
      required: true,
      weight: 0,
      hint: 'Bit operators and Math.imul give signed results of 32 bits, and % keeps the sign.',
    },
    'same-value': {
      claim: 'A function gives a key the same value every time, also after another has been drawn.',
      always({ keys, values, later }) {
        const at = values.findIndex((value, index) => value !== later[index]);
        return at === -1 || `Key ${keys[at]} is sent to ${values[at]}, and later to ${later[at]}.`;
      },
      required: true,
      weight: 0,
      hint: 'When are your random numbers drawn, and where are they kept?',
    },
    universal: {
      claim: 'Every fixed pair of different keys collides with probability at most 1/m.',
      on: ({ pairs }) => pairs.length > 0,
      each: ({ pairs }) => pairs,
      rate: ({ values }, _params, part) => values[2 * part] === values[2 * part + 1],
      atMost: ({ bound }) => bound,
      tolerance: ({ tolerance }) => tolerance,
      hint: 'At a tiny prime, list every function that you can draw. At a large one, ask whether the product is still exact.',
    },
  },
});
