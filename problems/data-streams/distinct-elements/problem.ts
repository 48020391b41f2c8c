import {
  defineProblem,
  drawnOnce,
  extremeItems,
  findTellingItems,
  inRounds,
  randomItems,
  repeat,
  shuffled,
  sketchEntryPoints,
  sketchStream,
  stateFits,
  STREAM_UNIVERSE,
  stridedItems,
} from 'tailbound/kit';
import type { Case, Rng, Run, SketchEntryPoints } from 'tailbound/kit';

type Input = { stream: number[]; distinct: number };
/** A crowded stream has far more distinct items than the budget has words. */
type Params = { epsilon: number; delta: number; crowded?: boolean };
type Draw = (rng: Rng, run: Run<SketchEntryPoints>) => number[];

function stream(name: string, params: Params, draw: Draw): Case<Input, Params, SketchEntryPoints> {
  const probe = drawnOnce((rng, run) => {
    const items = draw(rng, run);
    return { stream: items, distinct: new Set(items).size };
  });
  return { name, sample: ['empty', 'five-items', 'repeats'].includes(name), params, probe };
}

function consecutive(rng: Rng, size: number): number[] {
  const highest = size + rng.int(STREAM_UNIVERSE - size);
  return repeat(size, (at) => highest - at);
}

const coarse = { epsilon: 0.5, delta: 0.25 };

export default defineProblem({
  title: 'Counting distinct elements',
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints: sketchEntryPoints,
  cases: [
    stream('empty', coarse, () => []),
    stream('one-item', coarse, () => inRounds([0], 50)),
    stream('five-items', { epsilon: 0.15, delta: 0.1 }, (rng) => inRounds(extremeItems(rng, 5), 3)),
    stream('repeats', { epsilon: 0.3, delta: 0.25 }, (rng) =>
      shuffled(rng, inRounds(randomItems(rng, 200), 4)),
    ),
    stream('multiples-of-4096', coarse, (rng) => stridedItems(rng, 200)),
    stream('consecutive-items', { epsilon: 0.4, delta: 0.2 }, (rng) => consecutive(rng, 600)),
    stream('small-delta', { epsilon: 0.5, delta: 0.05 }, (rng) => randomItems(rng, 500)),
    // A sample that is halved when full is at its worst just after that, so these span a doubling.
    ...[500, 630, 800].map((size) =>
      stream(`small-epsilon-${size}-items`, { epsilon: 0.15, delta: 0.25 }, (rng) =>
        randomItems(rng, size),
      ),
    ),
    // Under fixed hashes, these few items look like all 3,000.
    stream('noticed-by-your-hashes', coarse, (rng, run) =>
      findTellingItems(run, coarse, [], randomItems(rng, 3000)),
    ),
    // No one answer suits both of these, and neither does the length of the stream.
    stream('more-items-than-fit-twice', { ...coarse, crowded: true }, (rng) =>
      inRounds(randomItems(rng, 9000), 2),
    ),
    stream('more-items-than-fit', { epsilon: 0.4, delta: 0.25, crowded: true }, (rng) =>
      randomItems(rng, 25_000),
    ),
  ],

  trial({ stream, distinct }, run, { epsilon, delta }) {
    const sketch = sketchStream(run, { epsilon, delta }, stream);
    const estimate = sketch.ask((solution, state) => solution.query(state));
    return { distinct, estimate, words: sketch.words, draws: run.coinsUsed().draws };
  },

  checks: {
    space: {
      claim: 'The state takes at most ⌈log₂(1/δ)⌉ · (200/ε² + 1000) words.',
      always: ({ words }, { epsilon, delta }) =>
        stateFits(words, Math.ceil(Math.log2(1 / delta)) * (200 / epsilon ** 2 + 1000)),
      required: true,
      weight: 0,
      hint: 'The size of the state should follow from ε and δ alone. Which values can never matter again?',
    },
    'draws-coins': {
      claim: 'On a stream with more distinct items than the budget has words, coins are drawn.',
      on: ({ crowded }) => crowded === true,
      always: ({ draws }) => draws > 0 || 'No random number was drawn.',
      required: true,
      weight: 0,
      hint: 'However well a fixed hash function mixes, some stream always fools it.',
    },
    'seldom-far-off': {
      claim:
        'For every stream of D distinct items, the estimate is off by more than εD with probability at most δ.',
      rate: ({ distinct, estimate }, { epsilon }) =>
        Math.abs(estimate - distinct) > epsilon * distinct + 1e-9,
      atMost: ({ delta }) => delta,
      // Crowded streams are slow, and are there for solutions that give up on them.
      tolerance: ({ crowded }) => (crowded ? 0.4 : 0.1),
      hint: 'An item that comes again should change nothing. Do you keep enough values for this ε and δ, under a hash that is new in each run? And what if fewer items come than you have room for?',
    },
  },
});
