import {
  cliqueEdges,
  cutSize,
  cycleEdges,
  defineProblem,
  parallelEdges,
  randomConnectedGraph,
  range,
  relabel,
  shape,
} from 'tailbound/kit';
import type { Case, Edge, Graph, Rng } from 'tailbound/kit';

/** `minimumCut` is one side of the minimum cut whose chance is judged. */
type Input = Graph & { minimumCut?: number[] };

interface Params {
  n: number;
  judges?: 'minimum-cut' | 'cut-sizes';
}

function graph(name: string, edges: Edge[], minimumCut?: number[]): Case<Input, Params> {
  const n = Math.max(...edges.flat()) + 1;
  return {
    name,
    sample: n <= 4,
    params: { n, judges: minimumCut ? 'minimum-cut' : 'cut-sizes' },
    input(rng) {
      const { names, ...renamed } = relabel(rng, { n, edges });
      return minimumCut ? { ...renamed, minimumCut: minimumCut.map((v) => names[v]) } : renamed;
    },
  };
}

function randomGraph(n: number, extraEdges: number, trials: number): Case<Input, Params> {
  const input = (rng: Rng): Input => randomConnectedGraph(rng, n, extraEdges);
  return { name: `random-${n}`, sample: n <= 8, trials, params: { n }, input };
}

const unevenPath = [...parallelEdges(0, 1, 2), ...parallelEdges(1, 2, 1)];
const lollipop = [...cliqueEdges(range(6)), ...parallelEdges(0, 6, 1)];
const barbell = [
  ...cliqueEdges([0, 1, 2, 3]),
  ...parallelEdges(3, 4, 1),
  ...cliqueEdges([4, 5, 6, 7]),
];
const heavyStar = [1, 2, 3].flatMap((leaf) => parallelEdges(0, leaf, leaf * leaf));

export default defineProblem({
  title: "Karger's contraction",
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 1.2.',
  entryPoints: { contract: shape.array(shape.integer) },
  cases: [
    randomGraph(2, 2, 10),
    randomGraph(8, 10, 100),
    // Cycles meet the bound exactly.
    graph('cycle-4', cycleEdges(range(4)), [0]),
    graph('cycle-6', cycleEdges(range(6)), [2, 3, 4]),
    graph('barbell', barbell, [0, 1, 2, 3]),
    graph('lollipop', lollipop),
    graph('light-edge-last', unevenPath),
    graph('light-edge-first', unevenPath.toReversed()),
    graph('heavy-star', heavyStar),
    graph('barbell-reversed', barbell.toReversed()),
    randomGraph(60, 200, 10),
  ],

  trial({ n, edges, minimumCut = [] }, { solution, rng }) {
    const side = solution.contract(n, edges, rng);
    const agrees = range(n).map((v) => side.includes(v) === minimumCut.includes(v));
    return {
      side,
      size: cutSize(edges, side),
      isGivenCut: agrees.every((same) => same === agrees[0]),
    };
  },

  checks: {
    'valid-cut': {
      claim: 'The result lists some of the vertices 0..n−1, each once: not none, and not all.',
      always({ side }, { n }) {
        if (side.some((v) => v < 0 || v >= n))
          return 'The result holds a number that is no vertex.';
        if (new Set(side).size < side.length) return 'The result lists a vertex twice.';
        return (side.length > 0 && side.length < n) || 'One side of the cut is empty.';
      },
      required: true,
      hint: 'Stop when exactly two groups are left, and return the original vertices of one.',
    },
    'minimum-cut': {
      claim: 'Each minimum cut is returned with probability at least 2/(n(n − 1)).',
      on: ({ judges }) => judges === 'minimum-cut',
      rate: ({ isGivenCut }) => isGivenCut,
      atLeast: ({ n }) => 2 / (n * (n - 1)),
      tolerance: ({ n }) => 1 / (n * (n - 1)),
      hint: 'Some minimum cut is seldom or never yours. Can every edge be drawn, wherever it stands in the list?',
    },
    'cut-sizes': {
      claim:
        'The size of the cut is distributed as when every step contracts a uniformly random edge.',
      on: ({ judges }) => judges === 'cut-sizes',
      matchesReference: ({ size }) => size,
      tolerance: 0.1,
      weight: 2,
      hint: 'At each step, is every remaining edge equally likely? Think of vertices of low and high degree, of parallel edges, and of the ends of the list. Return the cut of a single run, good or bad.',
    },
  },
});
