import {
  defineProblem,
  drawnOnce,
  estimateCounts,
  everyEstimate,
  findMisjudgedItem,
  inRounds,
  randomItems,
  repeat,
  shuffled,
  sketchEntryPoints,
  stateFits,
  STREAM_UNIVERSE,
  stridedItems,
} from 'tailbound/kit';
import type { Case, Rng, SketchEntryPoints } from 'tailbound/kit';

/** The error is judged on the first of `asked`. */
type Input = { asked: number[]; stream: number[] };
type Params = { epsilon: number; delta: number; judgesError: boolean };
type Stream = Case<Input, Params, SketchEntryPoints>;

/** The worst stream: as many items as can each exceed εn, so that meeting any one of them is an error. */
function heavy(name: string, epsilon: number, delta: number, draw: typeof randomItems): Stream {
  function input(rng: Rng): Input {
    const [light, ...others] = draw(rng, Math.round(1 / epsilon));
    return { asked: [light, others[0]], stream: shuffled(rng, [light, ...others, ...others]) };
  }
  return {
    name,
    sample: name === 'heavy-items',
    params: { epsilon, delta, judgesError: true },
    input,
  };
}

function counting(
  name: string,
  epsilon: number,
  trials: number,
  draw: (rng: Rng) => number[],
): Stream {
  function input(rng: Rng): Input {
    const stream = draw(rng);
    return { asked: [...stream.slice(0, 8), ...stream.slice(-2), 0, STREAM_UNIVERSE - 1], stream };
  }
  return {
    name,
    sample: trials > 1,
    trials,
    params: { epsilon, delta: 0.1, judgesError: false },
    input,
  };
}

export default defineProblem({
  title: 'The Count-Min sketch',
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints: sketchEntryPoints,
  cases: [
    counting('empty', 0.5, 3, () => []),
    counting('short', 0.25, 40, (rng) =>
      repeat(12, () => [0, 1, 2, STREAM_UNIVERSE - 1][rng.int(4)]),
    ),
    counting('many-distinct-items', 0.2, 1, (rng) =>
      repeat(40_000, () => rng.int(STREAM_UNIVERSE)),
    ),
    counting('one-item-70000-times', 0.5, 1, (rng) => inRounds(randomItems(rng, 1), 70_000)),
    counting('small-epsilon', 0.002, 1, (rng) => repeat(500, () => rng.int(STREAM_UNIVERSE))),
    heavy('heavy-items', 0.1, 0.01, randomItems),
    heavy('heavy-items-small-epsilon', 0.02, 0.25, randomItems),
    heavy('heavy-multiples-of-4096', 0.125, 0.1, stridedItems),
    {
      name: 'colliding-under-your-hashes',
      params: { epsilon: 0.1, delta: 0.2, judgesError: true },
      probe: drawnOnce((rng, run) => {
        const absent = randomItems(rng, 10_000);
        const stream = absent.splice(0, 9);
        const params = { epsilon: 0.1, delta: 0.2 };
        return {
          asked: [findMisjudgedItem(run, params, stream, absent, (estimate) => estimate > 0)],
          stream,
        };
      }),
    },
    {
      // The budget is 2,400 words: even at three items a word, more than εn of these do not fit.
      name: 'more-items-than-fit',
      params: { epsilon: 0.1, delta: 0.25, judgesError: true },
      probe: drawnOnce((rng) => {
        const [absent, ...stream] = randomItems(rng, 9000);
        return { asked: [absent, stream[0], stream[8000]], stream };
      }),
    },
  ],

  trial: ({ asked, stream }, run, { epsilon, delta }) =>
    estimateCounts(run, { epsilon, delta }, stream, asked),

  checks: {
    space: {
      claim: 'The state takes at most ⌈log₂(1/δ)⌉ · (20/ε + 1000) words.',
      always: ({ words }, { epsilon, delta }) =>
        stateFits(words, Math.ceil(Math.log2(1 / delta)) * (20 / epsilon + 1000)),
      required: true,
      weight: 0,
      hint: 'The size of the state should follow from ε and δ alone, not from the items.',
    },
    'never-under': {
      claim: "An estimate is never below the item's true count.",
      always: (seen) => everyEstimate(seen, ({ count, estimate }) => estimate >= count),
      required: true,
      weight: 0,
      hint: 'Do update and query find the same counters? Whatever is not in the state, such as a variable at the top of the file, is lost along the way.',
    },
    'seldom-far-over': {
      claim:
        'For every stream and item, the estimate exceeds the count by more than εn with probability at most δ.',
      on: ({ judgesError }) => judgesError,
      rate: ({ n, answers: [{ count, estimate }] }, { epsilon }) => estimate - count > epsilon * n,
      atMost: ({ delta }) => delta,
      tolerance: ({ delta }) => Math.min(0.1, 2 * delta),
      weight: 4,
      hint: 'Two items should share a counter in one row only by chance, and that should say nothing about the other rows or the next run.',
    },
  },
});
