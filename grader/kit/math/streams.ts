// Streams of items, and what drives and probes a solution made of init, update and query.
import { meterSpace, type SpaceMeter } from '../meters/space.ts';
import { mostFooling } from '../probing.ts';
import type { Case, InputGenerator, Run, Solution } from '../problem.ts';
import type { Rng } from '../rng.ts';
import type { State } from '../runtime/call.ts';
import * as shape from '../shape.ts';
import { repeat } from './lists.ts';
import { between, distinctIntegers, pick, shuffled } from './sampling.ts';

/** Items are the integers below this. */
export const STREAM_UNIVERSE = 2 ** 20;

export const sketchEntryPoints = { init: shape.state, update: shape.nothing, query: shape.number };
export type SketchEntryPoints = typeof sketchEntryPoints;
type SketchRun = Run<SketchEntryPoints>;
type CounterCase = Case<number[], { k: number }, SketchEntryPoints>;

/** An arrival, or in a turnstile stream a change of an item's frequency. */
export type StreamUpdate = number | [item: number, change: number];

export interface CountEstimate {
  item: number;
  count: number;
  estimate: number;
}

/** `size` different items. */
export function randomItems(rng: Rng, size: number): number[] {
  return distinctIntegers(rng, size, STREAM_UNIVERSE);
}

/** Up to 256 different multiples of 4096, which a hash of the low bits cannot tell apart. */
export function stridedItems(rng: Rng, size: number): number[] {
  return distinctIntegers(rng, size, STREAM_UNIVERSE / 4096).map((x) => 4096 * x);
}

/** `size` different items, at least 3, among them those that get mistaken for "no item". */
export function extremeItems(rng: Rng, size: number): number[] {
  const others = distinctIntegers(rng, size - 3, STREAM_UNIVERSE - 3).map((x) => x + 2);
  return shuffled(rng, [0, 1, STREAM_UNIVERSE - 1, ...others]);
}

/** All the items in order, `rounds` times over. */
export function inRounds(items: readonly number[], rounds: number): number[] {
  return repeat(items.length * rounds, (at) => items[at % items.length]);
}

/** A probe that gives every trial the same input: it is built once, and no bias averages out. */
export function drawnOnce<Input>(
  draw: (rng: Rng, run: SketchRun) => Input,
): (run: SketchRun) => InputGenerator<Input> {
  return (run) => {
    const input = draw(run.secret, run);
    return () => input;
  };
}

function send(solution: Solution<SketchEntryPoints>, state: State, update: StreamUpdate): void {
  if (typeof update === 'number') solution.update(state, update);
  else solution.update(state, update[0], update[1]);
}

/** Starts the solution with `params` and feeds it the stream under the space meter. */
export function sketchStream(
  run: SketchRun,
  params: object,
  stream: readonly StreamUpdate[],
): SpaceMeter<SketchEntryPoints> {
  const sketch = meterSpace(run, run.solution.init(params, run.rng));
  sketch.feed(stream, send);
  return sketch;
}

/** A trial that asks for counts: unless stated, of every item that came and of the outermost two. */
export function estimateCounts(
  run: SketchRun,
  params: object,
  stream: readonly number[],
  asked: readonly number[] = [...new Set([...stream, 0, STREAM_UNIVERSE - 1])],
): { n: number; words: number; answers: CountEstimate[] } {
  const sketch = sketchStream(run, params, stream);
  const counts = new Map(asked.map((item) => [item, 0]));
  for (const item of stream) {
    const count = counts.get(item);
    if (count !== undefined) counts.set(item, count + 1);
  }
  const answers = [...counts].map(([item, count]) => ({
    item,
    count,
    estimate: sketch.ask((solution, state) => solution.query(state, item)),
  }));
  return { n: stream.length, words: sketch.words, answers };
}

/** For `always`: true if every answer is good, or else a sentence about the first that is not. */
export function everyEstimate(
  { n, answers }: { n: number; answers: CountEstimate[] },
  isGood: (answer: CountEstimate) => boolean,
): true | string {
  const bad = answers.find((answer) => !isGood(answer));
  if (bad === undefined) return true;
  return `Item ${bad.item} has the count ${bad.count} in a stream of length ${n}, but the estimate is ${bad.estimate}.`;
}

/** For `always`: true if the state fits the budget, or else a sentence with both sizes. */
export function stateFits(words: number, budget: number): true | string {
  return (
    words <= budget || `The state has ${words} words, and the budget is ${Math.floor(budget)}.`
  );
}

function startUnmetered(
  run: SketchRun,
  params: object,
  stream: readonly StreamUpdate[],
): { solution: Solution<SketchEntryPoints>; state: State } {
  const solution = run.party();
  const state = solution.init(params, run.rng);
  for (const update of stream) send(solution, state, update);
  return { solution, state };
}

/** For a probe: the candidate whose estimate is most often wrong in independent sketches. */
export function findMisjudgedItem(
  run: SketchRun,
  params: object,
  stream: readonly StreamUpdate[],
  candidates: readonly number[],
  isWrong: (estimate: number) => boolean,
): number {
  const sketches = repeat(9, () => startUnmetered(run, params, stream));
  let tries = 0;
  return mostFooling(candidates, (item) => {
    const { solution, state } = sketches[tries++ % sketches.length];
    return isWrong(solution.query(state, item));
  });
}

/**
 * For a probe: the items that change the answer of `query(state)` when they follow `prefix` one
 * by one. Under fixed hash functions they are the same in every run, and decide the answer alone.
 */
export function findTellingItems(
  run: SketchRun,
  params: object,
  prefix: readonly number[],
  items: readonly number[],
): number[] {
  const { solution, state } = startUnmetered(run, params, prefix);
  let answer = solution.query(state);
  return items.filter((item) => {
    const before = answer;
    solution.update(state, item);
    answer = solution.query(state);
    return answer !== before;
  });
}

/** Hard streams for a summary of about k counters, with 2 ≤ k ≤ 200 and at most 70,000 items. */
export function counterCases(): CounterCase[] {
  type Draw = (rng: Rng, k: number) => number[];
  const streams = (name: string, ks: number[], trials: number, draw: Draw): CounterCase[] =>
    ks.map((k) => ({
      name: `${name}-k-${k}`,
      sample: k === 3,
      trials,
      params: { k },
      input: (rng: Rng) => draw(rng, k),
    }));
  /** One item three times in 3k − 1, so barely above n/k, and 12,000 others once each. */
  const amongCrowd =
    (arrange: (heavy: number[], crowd: number[], rng: Rng) => number[]): Draw =>
    (rng, k) => {
      const [heavy, ...crowd] = randomItems(rng, 12_001);
      return arrange(inRounds([heavy], Math.ceil(crowd.length / (k - 4 / 3))), crowd, rng);
    };
  return [
    ...streams('empty', [3], 1, () => []),
    ...streams('short', [2, 3, 4], 100, (rng, k) => {
      const items = extremeItems(rng, k + 2).slice(rng.int(3));
      return repeat(between(rng, 1, 24), () => pick(rng, items));
    }),
    // With one counter too few, the error here is n/(k − 1).
    ...streams('rounds-then-newcomer', [3, 10, 50], 2, (rng, k) => {
      const [newcomer, ...items] = randomItems(rng, k);
      return [...inRounds(items, 3 * k), newcomer];
    }),
    ...streams('rounds', [3, 10], 10, (rng, k) => inRounds(randomItems(rng, k + rng.int(3)), 30)),
    ...streams('late-rivals', [3, 10, 50], 4, (rng, k) => {
      const [one, other, ...settled] = randomItems(rng, k + 2);
      return [...inRounds(settled.slice(rng.int(3)), 3), ...inRounds([one, other], 10 * k)];
    }),
    ...streams(
      'heavy-first',
      [3, 20],
      1,
      amongCrowd((heavy, crowd) => heavy.concat(crowd)),
    ),
    ...streams(
      'heavy-last',
      [2, 20],
      1,
      amongCrowd((heavy, crowd) => crowd.concat(heavy)),
    ),
    ...streams(
      'heavy-scattered',
      [5, 200],
      1,
      amongCrowd((heavy, crowd, rng) => shuffled(rng, crowd.concat(heavy))),
    ),
    ...streams('skewed', [7, 40], 5, (rng) => {
      const items = randomItems(rng, 500);
      return repeat(2000, () => items[Math.floor(items.length ** rng.float()) - 1]);
    }),
    ...streams('one-item-70000-times', [4], 1, (rng) => inRounds(randomItems(rng, 1), 70_000)),
  ];
}
