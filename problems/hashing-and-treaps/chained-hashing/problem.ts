import {
  checkEveryStep,
  count,
  defineProblem,
  driveTable,
  findCollidingKeys,
  hashKeys,
  hashTableEntryPoints,
  keysWithExtremes,
  randomTableSteps,
  repeat,
  shape,
  stridedKeys,
} from 'tailbound/kit';
import type { Case, Rng, TableStep } from 'tailbound/kit';

/** `homes` are the hashes of `keys`. Without them, the solution's own function is drawn. */
type Input = { keys: number[]; homes?: number[]; steps?: TableStep[] };
type Params = { n: number; size: number; judgesChain?: boolean };
type Keys = Case<Input, Params, typeof hashTableEntryPoints>;

function operations(hash: 'given' | 'your', n: number, size: number, trials: number): Keys {
  function input(rng: Rng): Input {
    const keys = keysWithExtremes(rng, n);
    const steps = randomTableSteps(rng, keys, 6 * n);
    return hash === 'your'
      ? { keys, steps }
      : { keys, homes: keys.map(() => rng.int(size)), steps };
  }
  return { name: `${hash}-hash-size-${size}`, sample: n < 10, trials, params: { n, size }, input };
}

function strided(stride: number, n: number, size: number): Keys {
  return {
    name: `stride-${stride}-size-${size}`,
    sample: stride === size,
    params: { n, size, judgesChain: true },
    input: (rng) => ({ keys: stridedKeys(rng, n, stride) }),
  };
}

export default defineProblem({
  title: 'Hashing with chaining',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 5.5; Karl Pichotta, Algorithms Running Notes, section 3.1.',
  entryPoints: hashTableEntryPoints,
  cases: [
    operations('given', 4, 2, 60),
    operations('given', 8, 5, 40),
    operations('your', 20, 1, 3),
    operations('your', 100, 61, 2),
    strided(1, 12, 3),
    strided(1, 16, 16),
    strided(16, 16, 16),
    strided(17, 17, 17),
    strided(65_536, 16, 32),
    strided(1000, 100, 1000),
    {
      name: 'colliding-under-your-hash',
      params: { n: 16, size: 16, judgesChain: true },
      probe(run) {
        const keys = findCollidingKeys(run, 16, 16);
        return () => ({ keys });
      },
    },
  ],

  trial({ keys, homes, steps = [] }: Input, run, { size, judgesChain }) {
    const slots = homes ?? hashKeys(run, size, keys);
    if (judgesChain) return { chain: count(slots, (slot) => slot === slots[0]), records: [] };
    const setUp = {
      empty: repeat(size, (): number[] => []),
      slot: shape.array(shape.integer),
      homes: new Map(keys.map((key, at) => [key, slots[at]])),
    };
    return { chain: 0, records: driveTable(run, setUp, steps) };
  },

  checks: {
    'acts-as-a-set': {
      claim:
        'After every operation the table holds each key of the set once and nothing else, and has(key) tells whether the key is there.',
      on: ({ judgesChain }) => !judgesChain,
      always: ({ records }) => checkEveryStep(records, ({ setFault }) => setFault),
      required: true,
      hint: 'Think of two keys in one chain, a key inserted twice, an absent key and the key 0. Do you write a changed chain back?',
    },
    'one-chain': {
      claim: 'An operation reads and writes only the chain at hash(key).',
      on: ({ judgesChain }) => !judgesChain,
      always: ({ records }) =>
        checkEveryStep(records, ({ touched, home }) => {
          const other = touched.find((index) => index !== home);
          return other === undefined ? null : `touches chain ${other}.`;
        }),
      required: true,
      weight: 0,
      hint: 'The hash function that you are given says where a key must be.',
    },
    'short-chains': {
      claim:
        'For every set of n keys in m chains, the chain of any one of them holds at most 1 + n/m keys on average.',
      on: ({ judgesChain }) => judgesChain === true,
      mean: ({ chain }) => chain,
      atMost: ({ n, size }) => 1 + n / size,
      range: [1, 10],
      tolerance: 0.3,
      weight: 2,
      hint: 'Is there a pair of keys that collides under most of your draws? Can every chain be reached, whatever the size?',
    },
  },
});
