import {
  between,
  contractAtRandom,
  counted,
  cutSize,
  defineProblem,
  parallelEdges,
  pick,
  randomConnectedGraph,
  range,
  relabel,
  shape,
  shuffled,
  sum,
} from 'tailbound/kit';
import type { Case, Edge, Graph, Rng } from 'tailbound/kit';

/** Where cuts are planted, a run returns the only minimum one as seldom as it may, or else a decoy. */
type Input = Graph & { planted?: { minimum: number[]; decoys: number[][] } };
type Params = { n: number; delta: number; isPlanted: boolean };

const budget = ({ n, delta }: Params): number =>
  Math.ceil((n * n) / 2) * Math.ceil(Math.log(1 / delta));

function randomGraph(n: number, delta: number, trials: number): Case<Input, Params> {
  const input = (rng: Rng): Input => randomConnectedGraph(rng, n, 2 * n);
  return {
    name: `random-${n}`,
    sample: n <= 5,
    trials,
    params: { n, delta, isPlanted: false },
    input,
  };
}

/** A path of bundles of k + 1 edges. Only k edges span the gap, and any other cut splits a bundle. */
function plantCut(rng: Rng, n: number): Input {
  const [gap, k] = [between(rng, 1, n - 1), between(rng, 1, 3)];
  const edges = range(n - 1).flatMap((v) => parallelEdges(v, v + 1, v + 1 === gap ? k - 1 : k + 1));
  edges.push([Math.max(gap - 2, 0), Math.min(gap + 1, n - 1)]);
  const turned = edges.map(([u, v]): Edge => (rng.bit() ? [u, v] : [v, u]));
  const { names, ...graph } = relabel(rng, { n, edges: shuffled(rng, turned) });
  const decoys = range(n - 1).map((v) => names.slice(0, v + 1));
  const [minimum] = decoys.splice(gap - 1, 1);
  return { ...graph, planted: { minimum, decoys } };
}

function unluckyRuns(n: number, delta: number): Case<Input, Params> {
  const params = { n, delta, isPlanted: true };
  return { name: `unlucky-runs-${n}`, sample: n === 4, params, input: (rng) => plantCut(rng, n) };
}

function drawCut(rng: Rng, input: Input): number[] {
  const { n, planted } = input;
  if (!planted) return contractAtRandom(rng, input);
  return rng.int(n * (n - 1)) < 2 ? planted.minimum : pick(rng, planted.decoys);
}

export default defineProblem({
  title: 'Minimum cut by repetition',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 1.2.',
  entryPoints: { minCut: shape.array(shape.integer) },
  cases: [
    randomGraph(2, 0.5, 10),
    randomGraph(5, 0.1, 50),
    unluckyRuns(3, 0.5),
    unluckyRuns(4, 0.01),
    unluckyRuns(6, 0.1),
    unluckyRuns(10, 0.3),
    randomGraph(20, 0.001, 2),
  ],

  trial(input, { solution, secret }, { delta }) {
    const { n, edges, planted } = input;
    // A cut is named by the set of vertices opposite vertex 0, as bits.
    const nameOf = (side: number[]): number => {
      const bits = sum(side.map((v) => 2 ** v));
      return bits % 2 === 0 ? bits : 2 ** n - 1 - bits;
    };
    const offered = new Map<number, number[]>();
    const contract = counted('contract', [], () => {
      const side = drawCut(secret, input);
      offered.set(nameOf(side), side);
      return side;
    });
    const side = solution.minCut(n, edges, delta, contract.callback);
    const isSet = new Set(side).size === side.length && side.every((v) => v >= 0 && v < n);
    return {
      side,
      runs: contract.calls,
      wasOffered: isSet && offered.has(nameOf(side)),
      size: cutSize(edges, side),
      smallest: Math.min(...[...offered.values()].map((cut) => cutSize(edges, cut))),
      missed: planted !== undefined && nameOf(side) !== nameOf(planted.minimum),
    };
  },

  checks: {
    runs: {
      claim: 'There are at most ⌈n²/2⌉ · ⌈ln(1/δ)⌉ calls of contract.',
      always: ({ runs }, params) =>
        runs <= budget(params) ||
        `There were ${runs} runs, and the budget for δ = ${params.delta} is ${budget(params)}.`,
      required: true,
      weight: 0,
      hint: 'The chance that all runs miss falls exponentially with their number.',
    },
    'from-a-run': {
      claim: 'The result lists one side of a cut that contract returned, each vertex once.',
      always: ({ wasOffered, side }) =>
        wasOffered || `No run gave a cut with the side [${side.slice(0, 21).join(', ')}].`,
      required: true,
      weight: 0,
      hint: 'Return vertices, not edges or a size, and take them from one of your runs.',
    },
    'smallest-seen': {
      claim: 'No run gave a smaller cut than the result.',
      always: ({ size, smallest, wasOffered }) =>
        !wasOffered ||
        size <= smallest ||
        `The result cuts ${size} edges, but one run cut only ${smallest}.`,
      required: true,
      weight: 0,
      hint: 'What do you remember from run to run? Count every copy of an edge, whichever end comes first.',
    },
    'seldom-fails': {
      claim: 'The result fails to be a minimum cut with probability at most δ.',
      on: ({ isPlanted }) => isPlanted,
      rate: ({ missed }) => missed,
      atMost: ({ delta }) => delta,
      tolerance: ({ delta }) => Math.min(0.12, 3 * delta),
      hint: 'Work out the chance that all your runs miss, if each succeeds with probability only 2/(n(n − 1)).',
    },
  },
});
