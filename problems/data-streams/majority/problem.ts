import {
  between,
  defineProblem,
  extremeItems,
  inRounds,
  pick,
  randomItems,
  repeat,
  shuffled,
  sketchEntryPoints,
  sketchStream,
  stateFits,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Input = { majority: number; stream: number[] };
type Arrange = (winners: number[], others: number[], rng: Rng) => number[];

/** The narrowest majority: the first item drawn comes once more than all the others together. */
function narrow(
  name: string,
  trials: number,
  draw: (rng: Rng) => number[],
  arrange: Arrange,
): Case<Input, object> {
  function input(rng: Rng): Input {
    const [majority, ...others] = draw(rng);
    return { majority, stream: arrange(inRounds([majority], others.length + 1), others, rng) };
  }
  return { name, sample: trials > 1, trials, params: {}, input };
}

function few(rng: Rng): number[] {
  const [majority, ...rivals] = extremeItems(rng, 4).slice(rng.int(3));
  return [majority, ...repeat(between(rng, 1, 6), () => pick(rng, rivals))];
}

function oneRival(rng: Rng): number[] {
  const [majority, rival] = randomItems(rng, 2);
  return [majority, ...inRounds([rival], 70_000)];
}

/** One rival, and a majority that ends `lead` ahead of it. */
function leading(lead: number): Case<Input, object> {
  function input(rng: Rng): Input {
    const [majority, rival] = randomItems(rng, 2);
    return { majority, stream: [rival].concat(inRounds([majority], lead + 1)) };
  }
  return { name: `lead-of-${lead}`, trials: 2, params: {}, input };
}

const crowd = (rng: Rng): number[] => randomItems(rng, 1000);

const first: Arrange = (winners, others) => winners.concat(others);
const last: Arrange = (winners, others) => others.concat(winners);
const mixed: Arrange = (winners, others, rng) => shuffled(rng, winners.concat(others));
const alternating: Arrange = (winners, others) => [
  ...others.flatMap((other) => [winners[0], other]),
  winners[0],
];
const inTheMiddle: Arrange = (winners, others) =>
  others.slice(0, 500).concat(winners, others.slice(500));

export default defineProblem({
  title: 'The majority element',
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints: sketchEntryPoints,
  cases: [
    narrow('one-item', 10, (rng) => extremeItems(rng, 4).slice(0, 1), first),
    narrow('short', 400, few, mixed),
    narrow('many-items-mixed', 10, crowd, mixed),
    narrow('many-items-majority-first', 1, crowd, first),
    narrow('many-items-majority-last', 1, crowd, last),
    narrow('many-items-majority-in-the-middle', 1, crowd, inTheMiddle),
    narrow('many-items-alternating', 1, crowd, alternating),
    narrow('long-majority-first', 1, oneRival, first),
    narrow('long-majority-last', 1, oneRival, last),
    // At these leads a counter of 8 or 16 bits has wrapped round, to 0 or below.
    ...[128, 192, 256, 32_768, 49_152, 65_536].map(leading),
    {
      name: 'wide-majority',
      params: {},
      input(rng) {
        const [majority, ...others] = extremeItems(rng, between(rng, 3, 10));
        const winners = inRounds([majority], between(rng, 10, 40));
        return { majority, stream: mixed(winners, others.slice(rng.int(5)), rng) };
      },
    },
  ],

  trial({ majority, stream }, run) {
    const sketch = sketchStream(run, {}, stream);
    const answer = sketch.ask((solution, state) => solution.query(state));
    return { majority, answer, words: sketch.words };
  },

  checks: {
    space: {
      claim: 'The state takes at most 64 words.',
      always: ({ words }) => stateFits(words, 64),
      required: true,
      weight: 0,
      hint: 'The state should not grow with the stream. What can you forget once two different items have met?',
    },
    'finds-majority': {
      claim: 'If one item makes up more than half of the stream, query returns it.',
      always: ({ majority, answer }) =>
        answer === majority || `The majority is ${majority}, but the answer is ${answer}.`,
      required: true,
      hint: 'Follow a short stream by hand. When does the candidate change, and what is its lead just after that? Remember that 0 is an item too, and that a count can pass 65,535.',
    },
  },
});
