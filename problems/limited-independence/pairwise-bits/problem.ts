import {
  defineProblem,
  findUnevenPair,
  findUnevenVariable,
  range,
  repeat,
  shape,
  shuffled,
} from 'tailbound/kit';
import type { Case } from 'tailbound/kit';

function allSeeds(m: number): Case<number[][], { m: number }> {
  return {
    name: `all-seeds-of-length-${m}`,
    sample: m <= 3,
    trials: 1,
    params: { m },
    input: (rng) => shuffled(rng, range(2 ** m)).map((seed) => repeat(m, (at) => (seed >> at) & 1)),
  };
}

export default defineProblem({
  title: 'Pairwise independent bits',
  source: 'Yitong Yin, Randomized Algorithms, Nanjing University, slides on limited independence.',
  entryPoints: { stretch: shape.array(shape.integerIn(0, 1)) },
  cases: [1, 2, 3, 4, 5, 6, 7, 8].map(allSeeds),

  trial(seeds, { party, coinsUsed }, { m }) {
    const table: number[][] = [];
    for (const seed of seeds) {
      // An instance for each seed, so that the output cannot depend on earlier calls.
      const bits = party().stretch(seed);
      if (bits.length !== 2 ** m - 1) return { wrongLength: bits.length, table: [[]], draws: 0 };
      table.push(bits);
    }
    return { wrongLength: null, table, draws: coinsUsed().draws };
  },

  checks: {
    length: {
      claim: 'A seed of m bits gives 2^m − 1 bits.',
      always: ({ wrongLength }, { m }) =>
        wrongLength === null ||
        `With m = ${m} the result has length ${wrongLength}, instead of ${2 ** m - 1}.`,
      required: true,
      weight: 0,
      hint: 'Count the subsets that your loop visits. Which of them should it leave out?',
    },
    'no-coins': {
      claim: 'No randomness is used besides the seed.',
      always: ({ draws }) => draws === 0 || 'Math.random was called.',
      required: true,
      weight: 0,
      hint: 'The same seed must always give the same bits.',
    },
    uniform: {
      claim: 'Each output is 1 under exactly half of the seeds.',
      always: ({ table }) => findUnevenVariable(table, 2) ?? true,
      required: true,
      weight: 0,
      hint: 'Outputs are counted from 0. Is there a seed bit that flips this one, whatever the other bits are?',
    },
    'pairwise-independent': {
      claim: 'Any two outputs take each pair of values under exactly a quarter of the seeds.',
      always: ({ table }) => findUnevenPair(table, 2) ?? true,
      hint: 'Write down the subsets behind these two outputs. Do they differ?',
    },
  },
});
