import {
  counterCases,
  everyEstimate,
  extremeItems,
  findMisjudgedItem,
  findTellingItems,
  frequencies,
  STREAM_UNIVERSE,
} from '../../grader/kit/index.ts';
import { RandomStream } from '../../grader/kit/runtime/random-stream.ts';

const seeded = (trial = 0) => new RandomStream({ key: [1, 2, 3, 4], trial, lane: 0 });
const runOf = (solution: object) => ({ party: () => solution, rng: seeded() }) as never;

const counterStreams = counterCases().map((testCase) => ({
  name: testCase.name,
  k: testCase.params.k,
  stream: 'input' in testCase ? testCase.input(seeded()) : [],
}));

test('extreme items are distinct, and include 0, 1 and the last', () => {
  const items = extremeItems(seeded(), 50);
  expect(new Set(items).size).toBe(50);
  expect(items).toEqual(expect.arrayContaining([0, 1, STREAM_UNIVERSE - 1]));
});

test('counter cases keep to the ranges that the statements give', () => {
  for (const { k, stream } of counterStreams) {
    expect(k >= 2 && k <= 200 && stream.length <= 70_000).toBe(true);
    expect(stream.filter((x) => !Number.isInteger(x) || x < 0 || x >= STREAM_UNIVERSE)).toEqual([]);
  }
});

test('the heavy counter cases have one item above n/k, and too many others to store', () => {
  const heavy = counterStreams.filter(({ name }) => name.startsWith('heavy-'));
  expect(heavy).not.toEqual([]);
  for (const { k, stream } of heavy) {
    const counts = [...frequencies(stream).values()];
    expect(counts.filter((count) => count > stream.length / k)).toHaveLength(1);
    expect(counts.length).toBeGreaterThan(40 * k + 100);
  }
});

test('everyEstimate names the first bad answer', () => {
  const answers = [
    { item: 5, count: 2, estimate: 2 },
    { item: 9, count: 3, estimate: 1 },
  ];
  expect(everyEstimate({ n: 5, answers }, ({ count, estimate }) => estimate <= count)).toBe(true);
  expect(everyEstimate({ n: 5, answers }, ({ count, estimate }) => estimate >= count)).toBe(
    'Item 9 has the count 3 in a stream of length 5, but the estimate is 1.',
  );
});

test('findMisjudgedItem finds the item that collides under a fixed hash', () => {
  const lastDigit = {
    init: () => new Array(10).fill(0),
    update: (counters: number[], item: number, change: number) => (counters[item % 10] += change),
    query: (counters: number[], item: number) => counters[item % 10],
  };
  const isWrong = (estimate: number) => estimate === -4;
  expect(findMisjudgedItem(runOf(lastDigit), {}, [[13, -4]], [21, 22, 23, 24], isWrong)).toBe(23);
});

test('findTellingItems keeps the items that change the answer after the prefix', () => {
  const minimum = {
    init: () => ({ least: Infinity }),
    update: (state: { least: number }, item: number) => (state.least = Math.min(state.least, item)),
    query: (state: { least: number }) => state.least,
  };
  expect(findTellingItems(runOf(minimum), {}, [8], [9, 6, 7, 6, 2, 3])).toEqual([6, 2]);
});
