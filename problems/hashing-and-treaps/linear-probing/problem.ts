import {
  checkEveryStep,
  defineProblem,
  driveTable,
  findCollidingKeys,
  hashKeys,
  hashTableEntryPoints,
  keysWithExtremes,
  preview,
  randomTableSteps,
  repeat,
  shape,
  stridedKeys,
  timesReference,
} from 'tailbound/kit';
import type { Case, Rng, TableStep } from 'tailbound/kit';

/** `homes` are the hashes of `keys`. Without them, the solution's own function is drawn. */
type Input = { keys: number[]; homes?: number[]; steps?: TableStep[] };
type Params = { size: number; judges: 'operations' | 'mean' | 'mean-and-tail'; isPicked?: boolean };
type Keys = Case<Input, Params, typeof hashTableEntryPoints>;
type Slots = (number | null)[];

function operations(name: string, size: number, trials: number, home?: (rng: Rng) => number): Keys {
  function input(rng: Rng): Input {
    const keys = keysWithExtremes(rng, size - 1);
    const steps = randomTableSteps(rng, keys, 6 * size);
    return home ? { keys, homes: keys.map(() => home(rng)), steps } : { keys, steps };
  }
  return { name, sample: size < 10, trials, params: { size, judges: 'operations' }, input };
}

function strided(name: string, stride: number, size: number, judges: Params['judges']): Keys {
  const input = (rng: Rng): Input => ({
    keys: stridedKeys(rng, Math.floor((2 * size) / 3), stride),
  });
  return { name, sample: stride === 1, params: { size, judges }, input };
}

/** The probes that finding a key takes, averaged over the keys. Their order makes no difference. */
function averageProbes(homes: number[], size: number): number {
  const isFilled = new Uint8Array(size);
  let probes = homes.length;
  for (let index of homes) {
    for (; isFilled[index]; probes++) index = (index + 1) % size;
    isFilled[index] = 1;
  }
  return probes / homes.length;
}

/** Whether the slots from `from` up to but not including `to` are all filled, wrapping round. */
function isFilledBetween(slots: Slots, from: number, to: number): boolean {
  while (from !== to && slots[from] !== null) from = (from + 1) % slots.length;
  return from === to;
}

export default defineProblem({
  title: 'Linear probing',
  source: 'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 6.',
  entryPoints: hashTableEntryPoints,
  cases: [
    operations('given-hash-size-4', 4, 60, (rng) => rng.int(4)),
    operations('given-hash-size-8', 8, 60, (rng) => rng.int(8)),
    operations('crowded-at-the-end', 11, 30, (rng) => (8 + rng.int(5)) % 11),
    operations('all-in-the-last-slot', 40, 1, () => 39),
    operations('your-hash', 61, 2),
    strided('interval', 1, 96, 'mean-and-tail'),
    strided('stride-of-the-size', 65, 65, 'mean'),
    strided('stride-16384', 16_384, 64, 'mean'),
    {
      name: 'colliding-under-your-hash',
      params: { size: 48, judges: 'mean', isPicked: true },
      probe(run) {
        const keys = findCollidingKeys(run, 48, 32);
        return () => ({ keys });
      },
    },
  ],

  trial({ keys, homes: given, steps = [] }: Input, run, { size, judges }) {
    const slots = given ?? hashKeys(run, size, keys);
    if (judges !== 'operations') return { probes: averageProbes(slots, size), records: [] };
    const homes = new Map(keys.map((key, at) => [key, slots[at]]));
    const setUp = { empty: repeat(size, () => null), slot: shape.nullable(shape.integer), homes };
    return { homes, records: driveTable<Slots[number]>(run, setUp, steps) };
  },

  checks: {
    'acts-as-a-set': {
      claim:
        'After every operation the table holds each key of the set once and nothing else, and has(key) tells whether the key is there.',
      on: ({ judges }) => judges === 'operations',
      always: ({ records }) => checkEveryStep(records, ({ setFault }) => setFault),
      required: true,
      hint: 'Think of a key inserted twice, an absent key, the key 0, and the end of the table.',
    },
    'no-holes': {
      claim: "No empty slot lies on the way from a key's hash to the slot that holds it.",
      on: ({ judges }) => judges === 'operations',
      always: ({ records, homes }) =>
        checkEveryStep(records, ({ before, after }) => {
          const lost = after.find(
            (key, at) => key !== null && !isFilledBetween(after, homes?.get(key) ?? at, at),
          );
          if (lost == null) return null;
          return `turns ${preview(before, 200)} into ${preview(after, 200)}. A search for ${lost} starts at slot ${homes?.get(lost)} and misses it.`;
        }),
      required: true,
      hint: 'After a removal, which later keys had to pass the freed slot, and which must stay? The run may wrap round the end of the table.',
    },
    'one-run': {
      claim:
        'An operation touches only the run of filled slots at hash(key), and the empty slot that ends it.',
      on: ({ judges }) => judges === 'operations',
      always: ({ records }) =>
        checkEveryStep(records, ({ touched, home, before }) => {
          const far = touched.find(
            (at) => !isFilledBetween(before, home, at) && !isFilledBetween(before, at, home),
          );
          return far === undefined ? null : `touches slot ${far} of ${preview(before, 200)}.`;
        }),
      required: true,
      weight: 0,
      hint: 'What does an empty slot tell you about the slots after it?',
    },
    'few-probes': {
      claim:
        "For every set of keys at load 2/3, finding a key takes at most 1.25 times the reference's probes on average, or 2.5 probes on keys picked against your function.",
      on: ({ judges }) => judges !== 'operations',
      mean: ({ probes = 0 }) => probes,
      // The reference never meets the picked keys. A random function takes under 2 probes (Knuth).
      atMost: ({ isPicked }) => (isPicked ? 1.25 * 2 : timesReference(1.25)),
      range: [1, 6],
      tolerance: 0.6,
      weight: 2,
      hint: 'Do some keys land together under most of your draws? Can every slot be reached, whatever the size?',
    },
    'seldom-clustered': {
      claim:
        "On 64 consecutive keys in 96 slots, the chance that a draw makes the average search take over 5 probes is at most the reference's plus 0.5%.",
      on: ({ judges }) => judges === 'mean-and-tail',
      rate: ({ probes = 0 }) => probes > 5,
      atMost: timesReference(1, 0.005),
      tolerance: 0.02,
      weight: 2,
      hint: 'Rare collisions of pairs are not enough here. If you know where three consecutive keys land, can you tell where the next one does?',
    },
  },
});
