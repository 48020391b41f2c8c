import {
  contractAtRandom,
  count,
  cutSize,
  repeat,
  simulateRouting,
} from '../../grader/kit/index.ts';
import { RandomStream } from '../../grader/kit/runtime/random-stream.ts';

test('contraction draws each of several parallel edges as an edge of its own', () => {
  const rng = new RandomStream({ key: [1, 2, 3, 4], trial: 0, lane: 0 });
  // prettier-ignore
  const edges = [[0, 1], [0, 1], [1, 2]];
  const sizes = repeat(6000, () => cutSize(edges, contractAtRandom(rng, { n: 3, edges })));
  expect(new Set(sizes)).toEqual(new Set([1, 2]));
  expect(count(sizes, (size) => size === 1) / 6000).toBeCloseTo(2 / 3, 1);
});

// prettier-ignore
test.each([
  ['a packet that is home takes no step', [[3]], 0, 0],
  ['the two directions of an edge are separate', [[0, 1], [1, 0]], 1, 1],
  ['packets queue for an edge', [[0, 1, 2], [0, 1, 2], [0, 1, 2]], 4, 3],
  ['an edge used at different times delays nobody', [[0, 1, 2], [1, 2]], 2, 2],
  ['a latecomer waits for those in the queue', [[3, 0, 1, 2], [0, 1], [0, 1], [0, 1]], 5, 4],
])('routing: %s', (_name, routes, steps, congestion) => {
  expect(simulateRouting(4, routes)).toEqual({ steps, congestion });
});
