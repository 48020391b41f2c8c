import {
  applyLinearHash,
  between,
  counted,
  defineProblem,
  drawLinearHash,
  KEY_LIMIT,
  keysWithExtremes,
  maxBy,
  repeat,
  shape,
  shuffled,
  stridedKeys,
  supplyHashes,
} from 'tailbound/kit';
import type { Case, LinearHash, Rng, Run } from 'tailbound/kit';

const entryPoints = { build: shape.array(shape.nullable(shape.integer)), lookup: shape.boolean };

/** `unlucky` are the first functions that `draw` hands out. */
type Input = { keys: number[]; unlucky?: LinearHash[] };
type Params = { n: number; judges?: 'tries' | 'layout' };
type Lookup = { key: number; found: boolean; isKey: boolean; reads: number[] };
type Table = { tries: number; cells: (number | null)[]; lookups: Lookup[] };

const MAX_READS = 12;
const cellBudget = (n: number): number => 12 * n + 16;

function keySet(
  name: string,
  params: Params,
  trials: number,
  input: (rng: Rng, n: number) => Input,
): Case<Input, Params> {
  const { n } = params;
  return { name: `${name}-${n}`, sample: n <= 32, trials, params, input: (rng) => input(rng, n) };
}

const random = (rng: Rng, n: number): Input => ({ keys: keysWithExtremes(rng, n) });
const strided = (rng: Rng, n: number, stride: number): Input => ({
  keys: stridedKeys(rng, n, stride),
});

/** The first `draws` functions all put `crowd` of the keys into one bucket. */
function crowded(rng: Rng, n: number, crowd: number, draws: number): Input {
  const hash = drawLinearHash(rng);
  const keys = new Set<number>();
  while (keys.size < n) {
    const key = rng.int(KEY_LIMIT);
    if (keys.size >= crowd || applyLinearHash(hash, key, n) === 0) keys.add(key);
  }
  return { keys: shuffled(rng, [...keys]), unlucky: repeat(draws, () => hash) };
}

/** Builds a table, and has a fresh instance look up every key and as many near misses. */
function buildAndSearch({ keys, unlucky }: Input, run: Run<typeof entryPoints>): Table {
  const { draw, drawn } = supplyHashes(run.secret, unlucky);
  const cells = run.party().build(keys, draw);
  const tries = drawn.length + run.coinsUsed().draws;
  const reader = run.party();
  const members = new Set(keys);
  let reads = new Set<number>();
  const read = counted('read', [shape.integerIn(0, cells.length - 1)], (index) => {
    reads.add(index);
    return cells[index];
  });
  const asked = [...keys, ...keys.map((key) => key ^ 1), 0, keys.length, KEY_LIMIT - 1];
  const lookups = asked.map((key) => {
    reads = new Set();
    const found = reader.lookup(key, read.callback);
    return { key, found, isKey: members.has(key), reads: [...reads] };
  });
  return { tries, cells, lookups };
}

export default defineProblem({
  title: 'Two-level perfect hashing (FKS)',
  source:
    'Yitong Yin, Randomized Algorithms, Nanjing University, slides on limited independence; Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 5.6; Karl Pichotta, Algorithms Running Notes, section 3.2.',
  entryPoints,
  cases: [
    ...[1, 2, 5].map((n) => keySet('random', { n }, 40, random)),
    keySet('interval', { n: 6 }, 100, (rng, n) => strided(rng, n, 1)),
    keySet('random', { n: 32, judges: 'tries' }, 20, random),
    keySet('stride-n', { n: 32, judges: 'tries' }, 20, (rng, n) => strided(rng, n, n)),
    keySet('built-twice', { n: 32, judges: 'layout' }, 10, random),
    keySet('any-stride', { n: 48 }, 400, (rng, n) => strided(rng, n, between(rng, 1, 20_000))),
    keySet('all-in-one-bucket', { n: 40 }, 20, (rng, n) => crowded(rng, n, n, between(rng, 1, 12))),
    // The squares sum to about 2.6n, so this first level is kept, and one bucket holds 16 keys.
    keySet('one-crowded-bucket', { n: 400 }, 3, (rng, n) => crowded(rng, n, 16, 1)),
    keySet('random', { n: 5000 }, 1, random),
  ],

  trial(input, run, { judges }) {
    const table = buildAndSearch(input, run);
    const layoutOf = ({ lookups }: Table): string => lookups.map(({ reads }) => reads).join(';');
    const isRepeated =
      judges === 'layout' && layoutOf(table) === layoutOf(buildAndSearch(input, run));
    return { isRepeated, ...table };
  },

  checks: {
    'right-answers': {
      claim:
        'From the cells alone, lookup returns true for every key of the set and false for all others.',
      always({ lookups }) {
        const wrong = lookups.find(({ found, isKey }) => found !== isKey);
        return (
          !wrong ||
          `lookup(${wrong.key}) returns ${wrong.found}, but that key is ${wrong.isKey ? 'in' : 'not in'} the set.`
        );
      },
      required: true,
      hint: 'An absent key also hashes to some slot, filled or empty, and 0 is a key like any other. Whatever is not in the cells is lost after build.',
    },
    'linear-space': {
      claim: 'The table has at most 12n + 16 cells.',
      always: ({ cells }, { n }) =>
        cells.length <= cellBudget(n) ||
        `The table has ${cells.length} cells, and the budget is ${cellBudget(n)}.`,
      required: true,
      hint: 'The buckets take linear space on average. What makes them do so every time?',
    },
    'constant-reads': {
      claim: 'A lookup reads at most 12 different cells.',
      always({ lookups }) {
        const { key, reads } = maxBy(lookups, (lookup) => lookup.reads.length);
        return reads.length <= MAX_READS || `lookup(${key}) reads ${reads.length} cells.`;
      },
      required: true,
      hint: 'However large its bucket, a key should have just one slot in which it can be.',
    },
    // Each of the at most n + 1 searches for a function succeeds at least every other try.
    'few-tries': {
      claim: 'For every set of keys, build makes at most 2n + 2 tries on average.',
      on: ({ judges }) => judges === 'tries',
      mean: ({ tries }) => tries,
      atMost: ({ n }) => 2 * n + 2,
      range: ({ n }) => [0, 4 * n],
      tolerance: ({ n }) => n / 2,
      hint: 'When one bucket has a collision, how much do you need to redo? Is its table large enough?',
    },
    // Even among the better half of the functions, a key has a given bucket with chance about 2/n.
    'random-layout': {
      claim:
        'Two builds on the same 32 keys lead all lookups to the same cells with probability at most 0.1.',
      on: ({ judges }) => judges === 'layout',
      rate: ({ isRepeated }) => isRepeated,
      atMost: 0.1,
      tolerance: 0.4,
      hint: 'Do your hash functions come from draw? A fixed list of them is slow on some set of keys.',
    },
  },
});
