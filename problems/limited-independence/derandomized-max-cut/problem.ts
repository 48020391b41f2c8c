import {
  between,
  cliqueEdges,
  cutSize,
  cycleEdges,
  defineProblem,
  distinctIntegers,
  parallelEdges,
  pick,
  randomConnectedGraph,
  range,
  relabel,
  repeat,
  shape,
  shuffled,
} from 'tailbound/kit';
import type { Case, Edge, Graph, Rng } from 'tailbound/kit';

function graphs(name: string, trials: number, input: (rng: Rng) => Graph): Case<Graph, object> {
  return { name, sample: trials >= 500, trials, params: {}, input };
}

/** Few pairs of vertices are joined, so every one of them matters. */
function fewEdges(rng: Rng, n: number, pairs: number): Graph {
  const edges = repeat(pairs, () => {
    const [u, v] = distinctIntegers(rng, 2, n);
    return parallelEdges(u, v, pick(rng, [1, 1, 2, 5]));
  });
  return { n, edges: shuffled(rng, edges.flat()) };
}

/** A cut has at most two edges of the triangle, so it needs the double edge as well. */
function triangleAndDoubleEdge(rng: Rng, n: number): Graph {
  const [u, v] = distinctIntegers(rng, 2, n);
  return { n, edges: [...cliqueEdges(distinctIntegers(rng, 3, n)), ...parallelEdges(u, v, 2)] };
}

/** Joins names that differ only in their top bit, which too short a seed cannot tell apart. */
function topBitApart(rng: Rng): Graph {
  const stride = 2 ** between(rng, 0, 7);
  const n = Math.min(130, stride + pick(rng, [1, 2, stride]));
  return { n, edges: repeat(n - stride, (v): Edge => [v, v + stride]) };
}

/** Joins names that differ in one bit, so that each bit of the name cuts only its own share. */
function hypercube(dimension: number): Graph {
  const n = 2 ** dimension;
  const edges = range(n).flatMap((v) => repeat(dimension, (bit): Edge => [v, v ^ (1 << bit)]));
  return { n, edges: edges.filter(([u, v]) => u < v) };
}

function renamed(rng: Rng, n: number, join: (vertices: number[]) => Edge[]): Graph {
  return { n, edges: relabel(rng, { n, edges: join(range(n)) }).edges };
}

export default defineProblem({
  title: 'A large cut without coins',
  source: 'Yitong Yin, Randomized Algorithms, Nanjing University, slides on limited independence.',
  entryPoints: { largeCut: shape.array(shape.integer) },
  cases: [
    graphs('no-edges', 20, (rng) => ({ n: between(rng, 1, 3), edges: [] })),
    graphs('one-edge', 500, (rng) => fewEdges(rng, between(rng, 2, 9), 1)),
    graphs('triangle-and-double-edge', 2000, (rng) =>
      triangleAndDoubleEdge(rng, between(rng, 4, 6)),
    ),
    graphs('few-good-seeds', 3000, (rng) => triangleAndDoubleEdge(rng, between(rng, 8, 10))),
    graphs('few-edges', 1000, (rng) => fewEdges(rng, between(rng, 3, 12), between(rng, 2, 6))),
    graphs('top-bit-apart', 150, topBitApart),
    graphs('few-edges-many-vertices', 200, (rng) => fewEdges(rng, between(rng, 13, 130), 3)),
    graphs('cycle', 30, (rng) => renamed(rng, between(rng, 3, 17), cycleEdges)),
    // Its largest cut has barely more than half of the edges.
    graphs('complete', 20, (rng) => renamed(rng, between(rng, 3, 45), cliqueEdges)),
    graphs('hypercube', 10, (rng) => hypercube(between(rng, 3, 7))),
    graphs('random-130', 4, (rng) => randomConnectedGraph(rng, 130, 871)),
  ],

  trial({ n, edges }, { solution, coinsUsed }) {
    const side = solution.largeCut(n, edges);
    return {
      side,
      stray: side.find((v, at) => v < 0 || v >= n || side.indexOf(v) < at),
      size: cutSize(edges, side),
      edgeCount: edges.length,
      draws: coinsUsed().draws,
    };
  },

  checks: {
    'valid-cut': {
      claim: 'The result lists vertices of 0..n−1, each at most once.',
      always: ({ stray }) => stray === undefined || `${stray} is no vertex, or is listed twice.`,
      required: true,
      weight: 0,
      hint: 'Return the vertices of one side, not a bit for each vertex or the number of its subset.',
    },
    'no-coins': {
      claim: 'No randomness is used.',
      always: ({ draws }) => draws === 0 || 'Math.random was called.',
      required: true,
      weight: 0,
      hint: 'There are so few seeds that none needs to be drawn.',
    },
    'half-the-edges': {
      claim: 'At least half of the edges are always cut.',
      always: ({ size, edgeCount }) =>
        2 * size >= edgeCount || `The cut has ${size} of the ${edgeCount} edges.`,
      hint: 'Do any two vertices get the same subset of the seed? Is every seed tried, and a good one kept?',
    },
  },
});
