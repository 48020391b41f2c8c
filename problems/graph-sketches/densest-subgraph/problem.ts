import {
  bicliqueEdges,
  cliqueEdges,
  cycleEdges,
  defineProblem,
  malformed,
  maxBy,
  meterSpace,
  randomSimpleEdges,
  range,
  relabel,
  repeat,
  scrambleEdges,
  shape,
  stateFits,
  subgraphDensity,
} from 'tailbound/kit';
import type { Case, Edge, Rng } from 'tailbound/kit';

/** `dense` is a densest set, or nearly. Its density is at most ρ*, so judging by it is safe. */
type Input = { edges: Edge[]; dense: number[] };
type Params = { n: number; epsilon: number };

const passBudget = ({ n, epsilon }: Params): number =>
  2 * Math.ceil(Math.log(n) / Math.log(1 + epsilon)) + 4;

function graphs(
  name: string,
  n: number,
  epsilon: number,
  draw: (rng: Rng, n: number) => Input,
): Case<Input, Params> {
  function input(rng: Rng): Input {
    const { edges, dense } = draw(rng, n);
    const renamed = relabel(rng, { n, edges: scrambleEdges(rng, edges) });
    return { edges: renamed.edges, dense: dense.map((vertex) => renamed.names[vertex]) };
  }
  return {
    name,
    sample: n <= 200,
    trials: n <= 8 ? 40 : n <= 200 ? 3 : 1,
    params: { n, epsilon },
    input,
  };
}

function small(rng: Rng, n: number): Input {
  const edges = randomSimpleEdges(rng, n, 0.3);
  const sets = repeat(2 ** n, (mask) => range(n).filter((vertex) => (mask >> vertex) & 1));
  return { edges, dense: maxBy(sets, (set) => subgraphDensity(edges, set)) };
}

/** The hubs outlast their leaves, and have no edges among themselves. Other vertices are isolated. */
const hubs = (count: number, size: number) => (): Input => ({
  edges: bicliqueEdges(range(count), range(size).slice(count)),
  dense: range(size),
});

/** The vertices of highest degree, the centres of stars, are no part of the answer. */
function cliqueAmongStars(): Input {
  const stars = repeat(15, (at) => repeat(30, (leaf): Edge => [12 + 31 * at, 13 + 31 * at + leaf]));
  return { edges: [...cliqueEdges(range(12)), ...stars.flat()], dense: range(12) };
}

/** Regular graphs, each with half the vertices of the last and twice the degree. */
function layers(): Input {
  const edges = [1024, 512, 256, 128, 64].flatMap((size) =>
    repeat(1024, (at): Edge => {
      const [first, step] = [size - 64, 1 + Math.floor(at / size)];
      return [first + (at % size), first + ((at + step) % size)];
    }),
  );
  return { edges, dense: range(64) };
}

function plantedClique(rng: Rng, n: number): Input {
  const background = randomSimpleEdges(rng, n, 0.015).filter(([u, v]) => Math.max(u, v) >= 260);
  return { edges: [...cliqueEdges(range(260)), ...background], dense: range(260) };
}

export default defineProblem({
  title: 'A dense subgraph in few passes',
  source:
    'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10, on streaming and MapReduce.',
  entryPoints: {
    init: shape.state,
    update: shape.nothing,
    endPass: shape.nullable(shape.array(shape.integer)),
  },
  cases: [
    graphs('one-vertex', 1, 1, small),
    graphs('random-3', 3, 0.5, small),
    graphs('random-7', 7, 0.05, small),
    graphs('star', 20, 0.5, hubs(1, 20)),
    graphs('cycle', 150, 0.5, (_, n) => ({ edges: cycleEdges(range(n)), dense: range(n) })),
    graphs('hubs', 200, 0.25, hubs(3, 40)),
    // The whole graph just misses the bound, and a slightly higher threshold removes the leaves.
    graphs('hubs-at-the-threshold', 443, 0.1, hubs(4, 200)),
    graphs('hubs-at-the-threshold-of-4', 803, 1, hubs(4, 200)),
    graphs('clique-among-stars', 477, 0.1, cliqueAmongStars),
    graphs('layers', 1984, 0.05, layers),
    graphs('planted-clique', 2000, 0.5, plantedClique),
  ],

  trial({ edges, dense }, run, params) {
    const meter = meterSpace(run, run.solution.init(params, run.rng));
    let answer: number[] | null = null;
    for (let pass = 0; answer === null && pass < passBudget(params); pass++) {
      meter.feed(edges, (solution, state, edge) => solution.update(state, edge));
      answer = meter.ask((solution, state) => solution.endPass(state));
    }
    const stranger = answer?.find((vertex) => vertex < 0 || vertex >= params.n);
    if (stranger !== undefined)
      malformed(`The result holds ${stranger}, which is no vertex.`, 'endPass');
    if (answer && new Set(answer).size < answer.length)
      malformed('The result lists a vertex twice.', 'endPass');
    const [density, possible] = [answer ?? [], dense].map((set) => subgraphDensity(edges, set));
    return { answer, density, possible, words: meter.words };
  },

  checks: {
    space: {
      claim: 'The state takes at most 12n + 100 words.',
      always: ({ words }, { n }) => stateFits(words, 12 * n + 100),
      required: true,
      weight: 0,
      hint: 'A pass needs only a few numbers for each vertex. The edges will come again.',
    },
    passes: {
      claim: 'The answer comes within 2⌈ln n / ln(1 + ε)⌉ + 4 passes.',
      always: ({ answer }, params) =>
        answer !== null || `There is no answer after ${passBudget(params)} passes.`,
      required: true,
      weight: 0,
      hint: 'Does every pass remove a fixed share of the vertices, also when all have the same degree, or no edge is left?',
    },
    'dense-enough': {
      claim:
        'The density of the answer is at least 1/(2 + 2ε) times the highest density of any set.',
      always: ({ density, possible }, { epsilon }) =>
        (2 + 2 * epsilon) * density >= possible - 1e-9 ||
        `The answer has density ${density.toFixed(3)}, but there is a set of density ${possible.toFixed(3)}.`,
      hint: 'The density can fall as well as rise from pass to pass. Which set does a count belong to, and does it count each edge inside that set once?',
    },
  },
});
