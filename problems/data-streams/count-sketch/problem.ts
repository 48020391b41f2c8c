import {
  between,
  defineProblem,
  drawnOnce,
  extremeItems,
  findMisjudgedItem,
  randomItems,
  repeat,
  shuffled,
  sketchEntryPoints,
  sketchStream,
  stateFits,
  stridedItems,
  sum,
} from 'tailbound/kit';
import type { Case, Rng, SketchEntryPoints } from 'tailbound/kit';

type Update = [item: number, change: number];
/** `item` is asked for, and `norm` is the 2-norm of the other items' frequencies. */
type Input = { stream: Update[]; item: number; frequency: number; norm: number };
type Params = { epsilon: number; judges: 'exactness' | 'bias' | 'error' };
type Stream = Case<Input, Params, SketchEntryPoints>;

const changeAll = (items: number[], change: number): Update[] =>
  items.map((item) => [item, change]);

/** The other items are all changed, and changed back once the asked one has come. */
function cancelled(
  name: string,
  epsilon: number,
  trials: number,
  others: number,
  most: number,
): Stream {
  function input(rng: Rng): Input {
    const [item, ...rest] = extremeItems(rng, others + 1);
    const own = repeat(between(rng, 1, 3), (): Update => [item, between(rng, -most, most)]);
    const there = rest.map((other): Update => [other, between(rng, -most, most)]);
    const back = shuffled(rng, there).map(([other, change]): Update => [other, 0 - change]);
    const frequency = sum(own.map(([, change]) => change));
    return { stream: there.concat(own, back), item, frequency, norm: 0 };
  }
  return { name, sample: trials >= 10, trials, params: { epsilon, judges: 'exactness' }, input };
}

/** The first item gets a frequency far from 0, in two steps, and each of the others gets `change`. */
function level(rng: Rng, [item, ...others]: number[], change: number): Input {
  const norm = Math.abs(change) * Math.sqrt(others.length);
  const step = Math.ceil(norm) * (rng.bit() ? 1 : -1);
  const stream = shuffled(rng, [...changeAll(others, change), [item, 3 * step] satisfies Update]);
  return { stream: [...stream, [item, -step]], item, frequency: 2 * step, norm };
}

function judged(
  name: string,
  epsilon: number,
  judges: Params['judges'],
  draw: (rng: Rng) => Input,
): Stream {
  return {
    name,
    sample: epsilon === 0.2 || judges === 'bias',
    params: { epsilon, judges },
    probe: drawnOnce(draw),
  };
}

export default defineProblem({
  title: 'The Count Sketch',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 9.3.',
  entryPoints: sketchEntryPoints,
  cases: [
    cancelled('others-cancel', 0.5, 60, 3, 9),
    cancelled('others-cancel-large-changes', 0.05, 10, 50, 100_000),
    {
      // The frequency is odd and above 2³⁰, which no counter of 16 bits or single precision holds.
      name: 'one-huge-frequency',
      trials: 1,
      params: { epsilon: 0.5, judges: 'exactness' },
      input(rng) {
        const [item] = randomItems(rng, 1);
        const stream = repeat(19_999, (): Update => [item, 99_999]);
        return { stream, item, frequency: 19_999 * 99_999, norm: 0 };
      },
    },
    judged('two-items', 0.9, 'bias', (rng) => level(rng, randomItems(rng, 2), 7)),
    // The worst streams: with just under 1/ε² other items, meeting any one of them is an error.
    judged('heavy-items', 0.2, 'error', (rng) => level(rng, randomItems(rng, 25), 4)),
    judged('heavy-items-small-epsilon', 0.05, 'error', (rng) =>
      level(rng, randomItems(rng, 400), -3),
    ),
    judged('heavy-multiples-of-4096', 0.125, 'error', (rng) =>
      level(rng, stridedItems(rng, 64), 1),
    ),
    {
      name: 'colliding-under-your-hashes',
      params: { epsilon: 0.3, judges: 'error' },
      probe: drawnOnce((rng, run) => {
        const absent = randomItems(rng, 10_000);
        const stream = changeAll(absent.splice(0, 9), 1);
        const isFar = (estimate: number): boolean => Math.abs(estimate) > 0.3 * 3;
        const item = findMisjudgedItem(run, { epsilon: 0.3 }, stream, absent, isFar);
        return { stream, item, frequency: 0, norm: 3 };
      }),
    },
    // The budget is 2,080 words, so no table holds these items.
    judged('more-items-than-fit', 0.5, 'error', (rng) => level(rng, randomItems(rng, 6000), 1)),
    cancelled('more-items-than-fit-cancel', 0.5, 3, 9000, 1000),
  ],

  trial({ stream, item, frequency, norm }, run, { epsilon }) {
    const sketch = sketchStream(run, { epsilon }, stream);
    const estimate = sketch.ask((solution, state) => solution.query(state, item));
    return { item, frequency, estimate, error: estimate - frequency, norm, words: sketch.words };
  },

  checks: {
    space: {
      claim: 'The state takes at most 20/ε² + 2000 words.',
      always: ({ words }, { epsilon }) => stateFits(words, 20 / epsilon ** 2 + 2000),
      required: true,
      weight: 0,
      hint: 'The size of the state should follow from ε alone. Compute counters and signs from the item instead of storing them.',
    },
    'exact-when-alone': {
      claim: 'If all other items have the frequency 0, the estimate is exact.',
      on: ({ judges }) => judges === 'exactness',
      always: ({ item, frequency, estimate, error }) =>
        Math.abs(error) < 1e-6 ||
        `Only item ${item} is left, with the frequency ${frequency}, but the estimate is ${estimate}.`,
      required: true,
      weight: 0,
      hint: 'Changes, counters and frequencies can all be negative. Does query undo what update did to a change, with the same counter and sign? Can a counter hold the largest sum exactly?',
    },
    unbiased: {
      claim:
        'For every stream and item x, the estimate has the mean fₓ. The error is measured in units of ‖f₋ₓ‖₂.',
      on: ({ judges }) => judges === 'bias',
      mean: ({ error, norm }) => error / norm,
      // There is one other item, which adds its frequency or takes it away, so nothing is clipped.
      range: [-1, 1],
      equals: 0,
      tolerance: 0.1,
      hint: 'An item that shares your counter should raise the estimate as often as it lowers it. Is the sign random, and drawn apart from the counter?',
    },
    'seldom-far-off': {
      claim:
        'For every stream and item x, the estimate is off by more than ε‖f₋ₓ‖₂ with probability at most 1/3.',
      on: ({ judges }) => judges === 'error',
      rate: ({ error, norm }, { epsilon }) => Math.abs(error) > epsilon * norm,
      atMost: 1 / 3,
      tolerance: 0.1,
      weight: 3,
      hint: 'How does the variance depend on the number of counters? Any two items should share one only by chance, whatever happened in the last run.',
    },
  },
});
