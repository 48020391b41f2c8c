import {
  cliqueEdges,
  counted,
  cycleEdges,
  defineProblem,
  labelComponents,
  listNeighbours,
  malformed,
  pick,
  randomSimpleEdges,
  range,
  relabel,
  scrambleEdges,
  shape,
} from 'tailbound/kit';
import type { Case, Edge, Graph, Rng, VectorEntry } from 'tailbound/kit';

type Params = { n: number; tolerance: number | null };
/** `reuse` tells of the first sketch that went into a second sum. */
type Sketches = { sample: unknown; reuse: string | null };

function graphs(
  name: string,
  n: number,
  tolerance: number | null,
  draw: (rng: Rng) => Edge[],
): Case<Graph, Params> {
  const input = (rng: Rng): Graph => ({
    n,
    edges: relabel(rng, { n, edges: scrambleEdges(rng, draw(rng)) }).edges,
  });
  return { name, sample: n <= 12, trials: 2, params: { n, tolerance }, input };
}

const barbell: Edge[] = [...cliqueEdges(range(28)), ...cliqueEdges(range(56).slice(28)), [0, 28]];

/** Stands in for the sketches: real ones outgrow the neighbour lists of any graph that can be run. */
function openSketches(vectors: VectorEntry[][], rounds: number, publicCoins: Rng): Sketches {
  const n = vectors.length;
  const total = new Int16Array(n * n);
  function drawEntry(nodes: number[]): VectorEntry | null {
    if (publicCoins.int(3) === 0) return null;
    const entries: VectorEntry[] = [];
    for (const node of nodes) for (const entry of vectors[node]) total[entry[0]] += entry[1];
    for (const node of nodes) {
      for (const { 0: index } of vectors[node]) {
        if (total[index] !== 0) entries.push([index, total[index]]);
        total[index] = 0;
      }
    }
    return entries.length > 0 ? pick(publicCoins, entries) : null;
  }

  const sumOf = range(rounds).map((): { size: number; entry: VectorEntry | null }[] => []);
  const parameters = [shape.integerIn(0, rounds - 1), shape.array(shape.integerIn(0, n - 1))];
  const sketches: Sketches = {
    reuse: null,
    sample: counted(
      'sample',
      parameters as [shape.Shape<number>, shape.Shape<number[]>],
      (round, nodes) => {
        if (new Set(nodes).size < nodes.length) malformed('sample was given a node twice.');
        const sums = sumOf[round];
        const used = nodes.find((node) => sums[node]);
        if (used === undefined) {
          const sum = { size: nodes.length, entry: drawEntry(nodes) };
          for (const node of nodes) sums[node] = sum;
          return sum.entry;
        }
        if (sums[used].size === nodes.length && nodes.every((node) => sums[node] === sums[used]))
          return sums[used].entry;
        sketches.reuse ??= `In round ${round}, node ${used} is in two different sets.`;
        return drawEntry(nodes);
      },
    ).callback,
  };
  return sketches;
}

/** Two nodes that have the same label in `these`, but not in `those`. */
function findSplitPair(these: number[], those: number[]): Edge | null {
  const node = these.findIndex((label, at) => those[these.indexOf(label)] !== those[at]);
  return node === -1 ? null : [these.indexOf(these[node]), node];
}

export default defineProblem({
  title: 'Connectivity from sketches',
  source:
    'Cameron Musco, COMPSCI 690RA: Randomized Algorithms and Probabilistic Data Analysis, lecture 4.',
  entryPoints: {
    encode: shape.array(shape.tuple(shape.integer, shape.integerIn(-1, 1))),
    components: shape.array(shape.integer),
  },
  cases: [
    graphs('one-node', 1, null, () => []),
    graphs('one-edge', 2, 0.04, () => [[0, 1]]),
    graphs('sparse', 12, 0.1, (rng) => randomSimpleEdges(rng, 12, 0.15)),
    graphs('two-cycles', 40, 0.2, () => [
      ...cycleEdges(range(28)),
      ...cycleEdges(range(39).slice(28)),
    ]),
    graphs('two-cliques-and-a-bridge', 56, 0.15, () => barbell),
    graphs('large', 300, null, (rng) => randomSimpleEdges(rng, 300, 0.005)),
  ],

  trial(graph, { party, secret }, { n }) {
    const neighbours = listNeighbours(graph);
    const vectors = neighbours.map((own, node) => party().encode(n, node, own));
    const lister = new Int16Array(n * n).fill(-1);
    vectors.forEach((vector, node) => {
      for (const { 0: index } of vector) {
        if (index < 0 || index >= n * n)
          malformed(`Index ${index} is not from 0 to n² − 1.`, 'encode');
        if (lister[index] === node) malformed(`Node ${node} lists index ${index} twice.`, 'encode');
        lister[index] = node;
      }
    });
    const rounds = 2 * Math.ceil(Math.log2(n)) + 12;
    const sketches = openSketches(vectors, rounds, secret);
    const labels = party().components(n, rounds, sketches.sample);
    if (labels.length !== n)
      malformed(`There are ${labels.length} labels for ${n} nodes.`, 'components');
    return { labels, truth: labelComponents(neighbours), reuse: sketches.reuse };
  },

  checks: {
    'sketches-used-once': {
      claim: 'Each of the 2⌈log₂ n⌉ + 12 sketches in a message goes into at most one sum.',
      always: ({ reuse }) => reuse ?? true,
      required: true,
      weight: 0,
      hint: 'A sketch promises nothing about a set that was chosen by its own answers. When do your groups change, and when does the round?',
    },
    'joins-only-connected': {
      claim: 'Nodes of different components never get the same label.',
      always({ labels, truth }) {
        const pair = findSplitPair(labels, truth);
        return !pair || `Nodes ${pair.join(' and ')} have the same label, but no path joins them.`;
      },
      required: true,
      weight: 0,
      hint: 'Does the server read an index as the same pair that the nodes meant by it?',
    },
    'finds-components': {
      claim:
        'On every graph, the labels give exactly the components with probability at least 0.99.',
      on: ({ tolerance }) => tolerance !== null,
      rate: ({ labels, truth }) => !findSplitPair(truth, labels),
      atLeast: 0.99,
      tolerance: ({ tolerance }) => tolerance!,
      hint: "What is left in the sum of a group's vectors? Does null prove that no edge leaves the group? Do all its nodes end with one label?",
    },
  },
});
