import {
  count,
  defineProblem,
  drawnOnce,
  findTellingItems,
  frequencies,
  inRounds,
  randomItems,
  shuffled,
  sketchEntryPoints,
  sketchStream,
  stateFits,
} from 'tailbound/kit';
import type { Case, Rng, Run, SketchEntryPoints } from 'tailbound/kit';

type Input = { stream: number[]; fraction: number };
/** A crowded stream has far more distinct items than the budget has words. */
type Params = { epsilon: number; delta: number; crowded?: boolean };
type Arrange = (items: number[], rng: Rng, run: Run<SketchEntryPoints>) => number[];

/** The items are always random, as promised: on patterned ones a linear hash is not min-wise. */
function stream(
  name: string,
  params: Params,
  size: number,
  arrange: Arrange,
): Case<Input, Params, SketchEntryPoints> {
  const probe = drawnOnce((rng, run) => {
    const items = arrange(randomItems(rng, size), rng, run);
    const counts = [...frequencies(items).values()];
    return { stream: items, fraction: count(counts, (times) => times === 1) / size };
  });
  return { name, sample: size <= 2 || name === 'frequent-items', params, probe };
}

const coarse = { epsilon: 0.25, delta: 0.25 };
const crowded = { ...coarse, crowded: true };

export default defineProblem({
  title: 'The fraction of unique elements',
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints: sketchEntryPoints,
  cases: [
    stream('one-item-once', coarse, 1, (items) => items),
    stream('one-item-257-times', coarse, 1, (items) => inRounds(items, 257)),
    // With few items, hashes that depend on each other all favour the same one.
    stream('two-items', { epsilon: 0.2, delta: 0.05 }, 2, ([x, y]) => [x, y, x]),
    stream('three-items', { epsilon: 0.1, delta: 0.25 }, 3, ([x, y, z]) => [x, x, y, z, z, z]),
    stream('frequent-items', { epsilon: 0.2, delta: 0.1 }, 30, (items, rng) =>
      shuffled(rng, [...items.slice(10), ...inRounds(items.slice(0, 10), 12)]),
    ),
    stream('repeats-far-apart', coarse, 60, (items) => [...items, ...items.slice(0, 50)]),
    stream('repeats-in-a-row', coarse, 60, (items) =>
      items.flatMap((item, at) => inRounds([item], at < 30 ? 3 : 1)),
    ),
    // Too many items for a sample whose size grows only with 1/ε.
    stream('small-epsilon', { epsilon: 0.1, delta: 0.25 }, 150, (items) =>
      items.concat(items.slice(75)),
    ),
    // Under fixed hashes, exactly the sampled items come twice.
    stream('sampled-by-your-hashes', coarse, 400, (items, _, run) => [
      ...items,
      ...findTellingItems(run, coarse, items, items),
    ]),
    // No one answer suits both of these, and the first items are unlike the rest.
    stream('more-items-than-fit', crowded, 11_000, (items) =>
      inRounds(items.slice(0, 2200), 2).concat(items.slice(2200)),
    ),
    stream('more-items-than-fit-twice', crowded, 5000, (items) => items.concat(items.slice(1000))),
  ],

  trial({ stream, fraction }, run, { epsilon, delta }) {
    const sketch = sketchStream(run, { epsilon, delta }, stream);
    const estimate = sketch.ask((solution, state) => solution.query(state));
    return { fraction, estimate, words: sketch.words, draws: run.coinsUsed().draws };
  },

  checks: {
    space: {
      claim: 'The state takes at most ⌈log₂(1/δ)⌉ · (40/ε² + 1000) words.',
      always: ({ words }, { epsilon, delta }) =>
        stateFits(words, Math.ceil(Math.log2(1 / delta)) * (40 / epsilon ** 2 + 1000)),
      required: true,
      weight: 0,
      hint: 'The size of the state should follow from ε and δ alone. Only the sampled items need a count.',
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
        'The estimate differs from U/D by more than ε with probability at most δ, whichever items repeat and in whatever order.',
      rate: ({ fraction, estimate }, { epsilon }) => Math.abs(estimate - fraction) > epsilon + 1e-9,
      atMost: ({ delta }) => delta,
      // Crowded streams are slow, and are there for solutions that give up on them.
      tolerance: ({ crowded }) => (crowded ? 0.4 : 0.1),
      hint: "Is a frequent item as likely to be sampled as a rare one, and is its count complete? One sampler's choice should say nothing about another's, or about the next run.",
    },
  },
});
