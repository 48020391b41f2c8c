import {
  count,
  defineProblem,
  distinctIntegers,
  meterSpace,
  mostFooling,
  repeat,
  shape,
  shuffled,
} from 'tailbound/kit';
import type { Case, Rng, Run } from 'tailbound/kit';

const entryPoints = { init: shape.state, update: shape.nothing, query: shape.number };

/** The error is judged on the first of `asked`. */
type Input = { asked: number[]; stream: number[] };
type Params = { epsilon: number; delta: number; judgesError: boolean };
type Stream = Case<Input, Params, typeof entryPoints>;

const UNIVERSE = 2 ** 20;
const budget = ({ epsilon, delta }: Params): number =>
  Math.ceil(Math.log2(1 / delta)) * (20 / epsilon + 1000);

/** The worst stream: as many items as can each exceed εn, so that meeting any one of them is an error. */
function heavy(
  name: string,
  epsilon: number,
  delta: number,
  draw: (rng: Rng, size: number) => number[],
): Stream {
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
    return { asked: [...stream.slice(0, 8), ...stream.slice(-2), 0, UNIVERSE - 1], stream };
  }
  return {
    name,
    sample: trials > 1,
    trials,
    params: { epsilon, delta: 0.1, judgesError: false },
    input,
  };
}

/** Looks for an absent item that independent sketches of one stream all overestimate. */
function findCollision(run: Run<typeof entryPoints>): Input {
  const items = distinctIntegers(run.secret, 10_000, UNIVERSE);
  const stream = items.splice(0, 9);
  const sketches = repeat(9, () => {
    const solution = run.party();
    const state = solution.init({ epsilon: 0.1, delta: 0.2 }, run.rng);
    for (const item of stream) solution.update(state, item);
    return (item: number): boolean => solution.query(state, item) > 0;
  });
  let tries = 0;
  return { asked: [mostFooling(items, (item) => sketches[tries++ % 9](item))], stream };
}

const anyItems = (rng: Rng, size: number): number[] => distinctIntegers(rng, size, UNIVERSE);

export default defineProblem({
  title: 'The Count-Min sketch',
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints,
  cases: [
    counting('empty', 0.5, 3, () => []),
    counting('short', 0.25, 40, (rng) => repeat(12, () => [0, 1, 2, UNIVERSE - 1][rng.int(4)])),
    counting('many-distinct-items', 0.2, 1, (rng) => repeat(40_000, () => rng.int(UNIVERSE))),
    counting('one-item-70000-times', 0.5, 1, (rng) =>
      new Array<number>(70_000).fill(rng.int(UNIVERSE)),
    ),
    counting('small-epsilon', 0.002, 1, (rng) => repeat(500, () => rng.int(UNIVERSE))),
    heavy('heavy-items', 0.1, 0.01, anyItems),
    heavy('heavy-items-small-epsilon', 0.02, 0.25, anyItems),
    heavy('heavy-multiples-of-4096', 0.125, 0.1, (rng, size) =>
      distinctIntegers(rng, size, 256).map((x) => 4096 * x),
    ),
    {
      name: 'colliding-under-your-hashes',
      params: { epsilon: 0.1, delta: 0.2, judgesError: true },
      probe(run) {
        const input = findCollision(run);
        return () => input;
      },
    },
  ],

  trial({ asked, stream }, run, { epsilon, delta }) {
    const sketch = meterSpace(run, run.solution.init({ epsilon, delta }, run.rng));
    sketch.feed(stream, (solution, state, item) => solution.update(state, item));
    const answers = asked.map((item) => ({
      item,
      count: count(stream, (other) => other === item),
      estimate: sketch.ask((solution, state) => solution.query(state, item)),
    }));
    return { n: stream.length, words: sketch.words, answers };
  },

  checks: {
    space: {
      claim: 'The state takes at most ⌈log₂(1/δ)⌉ · (20/ε + 1000) words.',
      always: ({ words }, params) =>
        words <= budget(params) ||
        `The state has ${words} words, and the budget is ${budget(params)}.`,
      required: true,
      weight: 0,
      hint: 'The size of the state should follow from ε and δ alone, not from the items.',
    },
    'never-under': {
      claim: "An estimate is never below the item's true count.",
      always({ answers }) {
        const low = answers.find(({ count, estimate }) => estimate < count);
        return (
          !low || `Item ${low.item} came ${low.count} times, but the estimate is ${low.estimate}.`
        );
      },
      required: true,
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
