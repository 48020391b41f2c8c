import {
  bicliqueEdges,
  cycleEdges,
  defineProblem,
  findFreeEdge,
  findNonEdge,
  findSharedVertex,
  meterSpace,
  randomSimpleEdges,
  range,
  relabel,
  scrambleEdges,
  shape,
  stateFits,
} from 'tailbound/kit';
import type { Case, Edge, Graph, Rng } from 'tailbound/kit';

type Params = { n: number };

function graphs(
  name: string,
  n: number,
  trials: number,
  draw: (rng: Rng, n: number) => Edge[],
): Case<Graph, Params> {
  const input = (rng: Rng): Graph => ({ n, edges: relabel(rng, { n, edges: draw(rng, n) }).edges });
  return { name, sample: n <= 100, trials, params: { n }, input };
}

const random =
  (probability: number) =>
  (rng: Rng, n: number): Edge[] =>
    scrambleEdges(rng, randomSimpleEdges(rng, n, probability));

/** Nearly all the stream lies on 20 hubs. The other edges come in its middle, and at its very end. */
function hiddenByHubs(rng: Rng, n: number): Edge[] {
  const hubs = scrambleEdges(rng, bicliqueEdges(range(20), range(n - 2).slice(20)));
  const cycle = cycleEdges(range(n - 2).slice(20));
  return [...hubs.slice(0, 20_000), ...cycle, ...hubs.slice(20_000), [n - 2, n - 1]];
}

export default defineProblem({
  title: 'A maximal matching in one pass',
  source:
    'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10, on the semi-streaming model.',
  entryPoints: {
    init: shape.state,
    update: shape.nothing,
    query: shape.array(shape.tuple(shape.integer, shape.integer)),
  },
  cases: [
    graphs('no-edges', 1, 1, () => []),
    graphs('one-edge', 2, 10, () => [[0, 1]]),
    graphs('triangle', 3, 40, (rng) => scrambleEdges(rng, cycleEdges(range(3)))),
    graphs('random-6', 6, 200, random(0.4)),
    graphs('repeated-edges', 8, 50, (rng, n) => {
      const edges = randomSimpleEdges(rng, n, 0.3);
      return scrambleEdges(rng, [...edges, ...edges, ...edges]);
    }),
    graphs('cycle-in-order', 41, 10, (_, n) => cycleEdges(range(n))),
    graphs('star', 40, 10, (rng, n) => scrambleEdges(rng, bicliqueEdges([0], range(n).slice(1)))),
    graphs('random-100', 100, 20, random(0.03)),
    graphs('hidden-by-hubs', 2000, 1, hiddenByHubs),
    graphs('many-edges', 2000, 1, random(0.045)),
  ],

  trial(graph, run, { n }) {
    const meter = meterSpace(run, run.solution.init({ n }, run.rng));
    meter.feed(graph.edges, (solution, state, edge) => solution.update(state, edge));
    const matching = meter.ask((solution, state) => solution.query(state));
    return { matching, words: meter.words, graph };
  },

  checks: {
    space: {
      claim: 'The state takes at most 10n + 100 words.',
      always: ({ words }, { n }) => stateFits(words, 10 * n + 100),
      required: true,
      weight: 0,
      hint: 'Decide about each edge when it comes, and forget those that you turn down.',
    },
    'is-matching': {
      claim: 'The result lists edges of the graph, no two of which share a vertex.',
      always({ graph, matching }) {
        const stranger = findNonEdge(graph, matching);
        if (stranger) return `The graph has no edge ${stranger.join('–')}.`;
        const shared = findSharedVertex(matching);
        return shared === undefined || `Vertex ${shared} lies on two edges of the result.`;
      },
      required: true,
      weight: 0,
      hint: 'A vertex can come as either end of an edge. Can you tell "matched to vertex 0" from "not matched"?',
    },
    maximal: {
      claim: 'Every edge of the graph has an end that is matched.',
      always({ graph, matching }) {
        const free = findFreeEdge(graph, matching);
        return !free || `Neither end of the edge ${free.join('–')} is matched.`;
      },
      hint: 'Turn an edge down only because of an edge that you kept. Whatever is not in the state, such as a variable at the top of the file, is lost along the way.',
    },
  },
});
