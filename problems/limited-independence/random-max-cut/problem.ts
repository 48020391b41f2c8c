import {
  cliqueEdges,
  count,
  cutSize,
  defineProblem,
  maxBy,
  parallelEdges,
  randomConnectedGraph,
  range,
  repeat,
  shape,
} from 'tailbound/kit';
import type { Case, Edge, Graph, Rng, Run } from 'tailbound/kit';

const entryPoints = { randomCut: shape.array(shape.integer) };

/** `watched` holds the edges whose chances are judged, and `labels` names them. */
type Input = Graph & { watched: Edge[] };
type Params = { labels: string[]; tolerance: number };
type Graphs = Case<Input, Params, typeof entryPoints>;

function randomGraph(n: number, extraEdges: number, trials: number): Graphs {
  const input = (rng: Rng): Input => ({ ...randomConnectedGraph(rng, n, extraEdges), watched: [] });
  return { name: `random-${n}`, sample: true, trials, params: { labels: [], tolerance: 0 }, input };
}

/** Not relabelled: under new names in every trial, a split by index would look random. */
function fixedGraph(name: string, n: number, edges: Edge[], tolerance: number): Graphs {
  const labels = edges.map(([u, v]) => `edge ${u}–${v}`);
  const input = (): Input => ({ n, edges, watched: edges });
  return { name, sample: n <= 4, params: { labels, tolerance }, input };
}

function probedGraph(
  name: string,
  label: string,
  find: (run: Run<typeof entryPoints>) => Input,
): Graphs {
  return {
    name,
    params: { labels: [label], tolerance: 0.2 },
    probe(run) {
      const input = find(run);
      return () => input;
    },
  };
}

/** A complete graph, and the edge whose share of some cuts is furthest from a half. */
function findLopsidedEdge(run: Run<typeof entryPoints>): Input {
  const [n, runs, edges] = [70, 100, cliqueEdges(range(70))];
  const sides = repeat(runs, () => new Set(run.party().randomCut(n, edges, run.rng).slice(0, n)));
  const timesCut = ([u, v]: Edge): number => count(sides, (side) => side.has(u) !== side.has(v));
  return { n, edges, watched: [maxBy(edges, (edge) => Math.abs(timesCut(edge) - runs / 2))] };
}

/** The edges that one run left uncut. Two of any three vertices share a side, so there are some. */
function findUncutEdges(run: Run<typeof entryPoints>): Input {
  const [n, all] = [9, cliqueEdges(range(9))];
  const side = new Set(run.party().randomCut(n, all, run.rng));
  const edges = all.filter(([u, v]) => side.has(u) === side.has(v));
  return { n, edges, watched: [edges[0]] };
}

export default defineProblem({
  title: 'A random cut',
  source:
    'Yitong Yin, Randomized Algorithms, Nanjing University, slides on limited independence; Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 7.1.',
  entryPoints,
  cases: [
    randomGraph(1, 0, 10),
    randomGraph(12, 20, 50),
    fixedGraph('one-edge', 2, parallelEdges(0, 1, 1), 0.03),
    fixedGraph('complete-4', 4, cliqueEdges(range(4)), 0.08),
    fixedGraph('far-apart', 67, cliqueEdges([1, 33, 65, 66]), 0.1),
    probedGraph('uncut-in-an-earlier-run', 'the first edge', findUncutEdges),
    probedGraph('complete-70', 'the most lopsided edge of earlier runs', findLopsidedEdge),
  ],

  trial({ n, edges, watched }, { solution, rng }) {
    const side = solution.randomCut(n, edges, rng);
    return {
      side,
      stray: side.find((v, at) => v < 0 || v >= n || side.indexOf(v) < at),
      shareCut: cutSize(edges, side) / Math.max(1, edges.length),
      isCut: watched.map(([u, v]) => side.includes(u) !== side.includes(v)),
    };
  },

  checks: {
    'valid-cut': {
      claim: 'The result lists vertices of 0..n−1, each at most once.',
      always: ({ stray }) => stray === undefined || `${stray} is no vertex, or is listed twice.`,
      required: true,
      weight: 0,
      hint: 'Return the vertices of one side, not a coin for each vertex.',
    },
    'mean-size': {
      claim: 'On every graph, at least half of the edges are cut on average.',
      on: ({ labels }) => labels.length > 0,
      mean: ({ shareCut }) => shareCut,
      atLeast: 1 / 2,
      range: [0, 1],
      tolerance: ({ tolerance }) => tolerance,
      hint: 'No graph should be bad for your rule. With what probability do two of your coins differ?',
    },
    'edge-odds': {
      claim: 'Each edge is cut with probability exactly 1/2.',
      on: ({ labels }) => labels.length > 0,
      each: ({ labels }) => labels,
      rate: ({ isCut }, _params, part) => isCut[part],
      equals: 1 / 2,
      tolerance: ({ tolerance }) => tolerance,
      weight: 3,
      hint: 'Does the side of one vertex say anything about the side of another? Forcing the sides to be equal in size, or not empty, changes the odds.',
    },
  },
});
