import {
  between,
  bigProduct,
  counted,
  defineProblem,
  FAVOURITE_MODULI,
  malformed,
  meterSpace,
  neverVaries,
  randomBitString,
  range,
  shape,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Input = { pattern: string; text: string };
type Params = { judges?: 'false-matches' | 'states' };
type Search = Case<Input, Params>;

function search(name: string, trials: number, input: (rng: Rng) => Input): Search {
  return { name, sample: true, trials, params: {}, input };
}

function decoy(name: string, input: (rng: Rng) => Input): Search {
  return { name, sample: name === 'common-moduli', params: { judges: 'false-matches' }, input };
}

const reverse = (bits: string): string => [...bits].reverse().join('');

function random(rng: Rng, m: number, n: number): Input {
  return { pattern: randomBitString(rng, m), text: randomBitString(rng, n) };
}

/** The pattern comes after `before` random bits, and then again if it is short. */
function planted(rng: Rng, m: number, before: number): Input {
  const pattern = randomBitString(rng, m);
  return { pattern, text: randomBitString(rng, before) + pattern + pattern.slice(0, 1000) };
}

/** Read as numbers, pattern and text agree modulo each of the favourite moduli. */
function congruent(rng: Rng, order = (bits: string) => bits): Input {
  const difference = bigProduct(FAVOURITE_MODULI);
  const low = rng.bigint(2n ** 512n - difference);
  const spell = (value: bigint): string => order(value.toString(2).padStart(512, '0'));
  return { pattern: spell(low), text: spell(low + difference) };
}

/** The Thue–Morse string and its negation agree modulo 2^64, read as digits in any odd base. */
function thueMorse(rng: Rng): Input {
  let [pattern, text] = rng.bit() ? ['0', '1'] : ['1', '0'];
  while (pattern.length < 1024) [pattern, text] = [pattern + text, text + pattern];
  return { pattern, text };
}

/** The text differs from the pattern only at one end. */
function oneEndDiffers(rng: Rng): Input {
  const [shared, bit] = [randomBitString(rng, 99), rng.bit()];
  const order = rng.bit() ? reverse : (bits: string) => bits;
  return { pattern: order(bit + shared), text: order(1 - bit + shared) };
}

export default defineProblem({
  title: 'Rabin–Karp pattern matching',
  source:
    'Cameron Musco, COMPSCI 690RA: Randomized Algorithms and Probabilistic Data Analysis, lecture 4.',
  entryPoints: { init: shape.state, update: shape.nothing, query: shape.integer },
  cases: [
    search('tiny', 500, (rng) => random(rng, between(rng, 1, 4), between(rng, 0, 8))),
    decoy('short', (rng) => random(rng, between(rng, 1, 5), between(rng, 0, 12))),
    search('match-at-0', 20, (rng) => planted(rng, between(rng, 1, 40), 0)),
    decoy('match-further-on', (rng) => planted(rng, between(rng, 20, 200), between(rng, 1, 100))),
    search('long-pattern', 2, (rng) => planted(rng, 8192, 808)),
    search('zeros', 2, () => ({ pattern: '1'.padStart(100, '0'), text: '1'.padStart(1000, '0') })),
    decoy('one-end-differs', oneEndDiffers),
    decoy('common-moduli', congruent),
    decoy('common-moduli-mirrored', (rng) => congruent(rng, reverse)),
    decoy('thue-morse', thueMorse),
    decoy('many-windows', (rng) => random(rng, 64, 2000)),
    {
      name: 'same-pattern-twice',
      params: { judges: 'states' },
      input: (rng) => random(rng, 8192, 0),
    },
  ],

  trial({ pattern, text }, run, { judges }) {
    let arrived = 0;
    const read = counted('text', [shape.integer], (index) => {
      if (index < 0 || index >= arrived)
        malformed(`text(${index}) was called at position ${arrived - 1}.`, 'update');
      return Number(text[index]);
    });
    const matcher = meterSpace(run, run.solution.init(pattern, run.rng));
    matcher.feed(range(text.length), (solution, state, position) => {
      arrived = position + 1;
      solution.update(state, position, read.callback);
    });
    const drawState = (): unknown => {
      const meter = meterSpace(run, run.party().init(pattern, run.rng));
      meter.handOver();
      return meter.ask((_, state) => state.value);
    };
    const isRepeated = judges === 'states' && neverVaries(2, drawState);
    const answer = matcher.ask((solution, state) => solution.query(state));
    const [n, m, first] = [text.length, pattern.length, text.indexOf(pattern)];
    return { n, m, first, answer, reads: read.calls, words: matcher.words, isRepeated };
  },

  checks: {
    reads: {
      claim: 'The text is read at most 4n times.',
      always: ({ reads, n }) => reads <= 4 * n || `A text of ${n} bits was read ${reads} times.`,
      required: true,
      weight: 0,
      hint: 'Two neighbouring windows share all their bits but two.',
    },
    space: {
      claim: 'The state takes at most 100 words.',
      always: ({ words, m }) => words <= 100 || `The state has ${words} words, with m = ${m}.`,
      required: true,
      weight: 0,
      hint: 'Keep neither the pattern nor the window, and reduce every number that you keep.',
    },
    'never-misses': {
      claim:
        'The answer is −1 or the start of a window. If there is a match, it is never −1 or beyond the first one.',
      always({ n, m, first, answer }) {
        if (answer !== -1 && (answer < 0 || answer > n - m))
          return `No window of ${m} bits begins at ${answer} in a text of ${n}.`;
        return (
          first === -1 ||
          (answer !== -1 && answer <= first) ||
          `The first match begins at ${first}, but the answer is ${answer}.`
        );
      },
      required: true,
      weight: 0,
      hint: 'At which position is the first window complete? Can a fingerprint become negative, or pass through a value above 2^53?',
    },
    'seldom-false': {
      claim:
        'For every pattern and text, the answer is a false match with probability at most 1/20.',
      on: ({ judges }) => judges === 'false-matches',
      rate: ({ first, answer }) => answer !== first,
      atMost: 1 / 20,
      tolerance: 0.1,
      weight: 3,
      hint: 'How many of the moduli that you can draw could one text defeat? Every window gets a try.',
    },
    // All but a vanishing share of the patterns have their likeliest state in common with another
    // pattern, which is a false match whenever that state is drawn.
    'random-state': {
      claim:
        'On a random pattern of 8192 bits, two runs of init give the same state with probability at most 0.06. Every right solution has this property.',
      on: ({ judges }) => judges === 'states',
      rate: ({ isRepeated }) => isRepeated,
      atMost: 0.06,
      tolerance: 0.2,
      hint: 'There are fewer states than patterns, so with a fixed rule some two patterns always collide.',
    },
  },
});
