import {
  changesTo,
  findFreeEdge,
  findNonEdge,
  findSharedVertex,
  labelComponents,
  listNeighbours,
  neverVaries,
  randomSimpleEdges,
  subgraphDensity,
} from '../../grader/kit/index.ts';
import { RandomStream } from '../../grader/kit/runtime/random-stream.ts';

const openRng = () => new RandomStream({ key: [1, 2, 3, 4], trial: 0, lane: 0 });

// prettier-ignore
const graph = { n: 6, edges: [[0, 1], [2, 1], [2, 3], [5, 4]] };

// prettier-ignore
test('the flaws of a matching are named', () => {
  expect(findNonEdge(graph, [[1, 0], [4, 5]])).toBeUndefined();
  expect(findNonEdge(graph, [[0, 1], [0, 2]])).toEqual([0, 2]);
  // Out of range, with the same u·n + v as the edge [1, 2].
  expect(findNonEdge(graph, [[0, 8]])).toEqual([0, 8]);
  expect(findSharedVertex([[1, 0], [0, 2]])).toBe(0);
  expect(findSharedVertex([[1, 0], [3, 2]])).toBeUndefined();
  expect(findFreeEdge(graph, [[1, 2]])).toEqual([5, 4]);
  expect(findFreeEdge(graph, [[1, 2], [4, 5]])).toBeUndefined();
});

test('components and densities', () => {
  expect(labelComponents(listNeighbours({ ...graph, n: 7 }))).toEqual([0, 0, 0, 0, 4, 4, 6]);
  expect(subgraphDensity(graph.edges, [0, 1, 2, 4])).toBe(0.5);
  expect(subgraphDensity(graph.edges, [])).toBe(0);
});

test('random simple edges are distinct, and as many as the probability says', () => {
  const edges = randomSimpleEdges(openRng(), 201, 0.25);
  expect(edges.every(([u, v]) => u < v && v < 201)).toBe(true);
  expect(new Set(edges.map(String)).size).toBe(edges.length);
  // The mean is 5,025 and the standard deviation 61.
  expect(Math.abs(edges.length - 5025)).toBeLessThan(250);
});

test('changes add up to the vector and keep to their limit', () => {
  const changes = changesTo(openRng(), [[2, -7]], { n: 5, detours: 100, limit: 9 });
  const total = [0, 0, 0, 0, 0];
  for (const [index, change] of changes) total[index] += change;
  expect(total).toEqual([0, 0, -7, 0, 0]);
  expect(changes.every(([, change]) => Math.abs(change) <= 9)).toBe(true);
});

test.each([
  ['a bigint', (x) => ({ deep: [BigInt(x)] })],
  ['a key of a Map', (x) => new Map([[x, 0]])],
  ['a Set', (x) => new Set([x])],
  ['a typed array', (x) => Float64Array.of(x)],
  ['a buffer', (x) => Uint8Array.of(x).buffer],
  ['a cycle', (x) => ((list) => (list.push(list), list))([x])],
])('a difference in %s counts as variation', (_, wrap) => {
  let calls = 0;
  expect(neverVaries(3, () => wrap(1))).toBe(true);
  expect(neverVaries(3, () => wrap(Number(++calls === 3)))).toBe(false);
});
