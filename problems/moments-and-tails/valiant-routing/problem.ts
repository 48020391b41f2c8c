import {
  defineProblem,
  range,
  shape,
  shuffled,
  simulateRouting,
  timesReference,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Packet = [source: number, target: number];
type Params = { d: number; judges?: 'traffic' | 'detour' };

function permutation(d: number, trials: number): Case<Packet[], Params> {
  const input = (rng: Rng): Packet[] =>
    shuffled(rng, range(2 ** d)).map((target, source) => [source, target]);
  return { name: `permutation-${d}`, sample: d <= 3, trials, params: { d }, input };
}

/** Each source sends to itself with halves swapped. XOR with a mask renames the nodes. */
function transpose(name: string, d: number, sources: number[]): Case<Packet[], Params> {
  const swap = (node: number): number => (node >> (d / 2)) | ((node << (d / 2)) % 2 ** d);
  function input(rng: Rng): Packet[] {
    const mask = rng.int(2 ** d);
    return sources.map((source) => [source ^ mask, swap(source) ^ mask]);
  }
  return { name, sample: d > 10, params: { d, judges: 'traffic' }, input };
}

/** One packet between neighbours, the same in all trials, so that only coins can vary its route. */
function onePacket(d: number): Case<Packet[], Params> {
  return {
    name: `one-packet-${d}`,
    sample: d === 6,
    params: { d, judges: 'detour' },
    // XOR with any node maps the cube, and a uniform midpoint, onto itself.
    symmetric: true,
    probe({ secret }) {
      const source = secret.int(2 ** d);
      return () => [[source, source ^ (1 << ((d - 1) >> 1))]];
    },
  };
}

// The 64 packets that share an edge if the high bits are fixed first, and the 64 if the low are.
const crowded = range(64).flatMap((x) => [(2 * x + 1) << 7, 64 + x]);

function findFlaw(d: number, [source, target]: Packet, nodes: number[]): string | null {
  if (nodes[0] !== source) return 'does not start at its source';
  if (nodes.at(-1) !== target) return `ends at ${nodes.at(-1)}`;
  if (nodes.length > 2 * d + 1) return `has ${nodes.length - 1} hops`;
  for (let at = 1; at < nodes.length; at++) {
    const flipped = nodes[at - 1] ^ nodes[at];
    if (nodes[at] < 0 || nodes[at] >= 2 ** d) return `visits ${nodes[at]}, which is no node`;
    if (flipped === 0 || (flipped & (flipped - 1)) !== 0)
      return `goes from ${nodes[at - 1]} to ${nodes[at]}, which is no neighbour`;
  }
  return null;
}

export default defineProblem({
  title: "Valiant's routing",
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, sections 4.3 and 4.4.',
  entryPoints: { route: shape.array(shape.integer) },
  cases: [
    permutation(1, 20),
    permutation(3, 30),
    permutation(9, 1),
    onePacket(2),
    onePacket(6),
    onePacket(14),
    transpose('transpose-6', 6, range(64)),
    transpose('crowded-part-of-transpose-14', 14, crowded),
  ],

  trial(packets, { party, rng }, { d }) {
    const routes: number[][] = [];
    for (const [source, target] of packets) {
      const nodes = party().route(d, source, target, rng);
      const flaw = findFlaw(d, [source, target], nodes);
      if (flaw)
        return {
          flaw: `With d = ${d}, the route from ${source} to ${target} ${flaw}.`,
          hops: 0,
          steps: 0,
          congestion: 0,
        };
      routes.push(nodes);
    }
    return { flaw: null, hops: routes[0].length - 1, ...simulateRouting(2 ** d, routes) };
  },

  checks: {
    'valid-routes': {
      claim:
        'Every route leads from its source to its target in at most 2d hops, each to a neighbour.',
      always: ({ flaw }) => flaw ?? true,
      required: true,
      weight: 0,
      hint: 'List a node only when a bit really flips, and go through all d bits. Look at the place where the two legs meet.',
    },
    'random-detour': {
      claim:
        "The number of hops of a packet's route is distributed as with a uniformly random midpoint.",
      on: ({ judges }) => judges === 'detour',
      matchesReference: ({ hops }) => hops,
      tolerance: 0.1,
      weight: 2,
      hint: 'Can each of the 2ᵈ nodes be the midpoint, and is it drawn anew on every run? Keep both legs whole.',
    },
    congestion: {
      claim: "On every pattern, the mean congestion is at most 1.5 times the reference's.",
      on: ({ judges }) => judges === 'traffic',
      mean: ({ congestion }) => congestion,
      atMost: timesReference(1.5),
      range: [0, 12],
      tolerance: 5,
      hint: 'Many routes meet on one edge. Does every packet get a midpoint of its own, from anywhere in the cube?',
    },
    steps: {
      claim: "On every pattern, the mean number of steps is at most 1.5 times the reference's.",
      on: ({ judges }) => judges === 'traffic',
      mean: ({ steps }) => steps,
      atMost: timesReference(1.5),
      range: ({ d }) => [d, 4 * d],
      tolerance: ({ d }) => 1.2 * d,
      hint: 'Packets lose their time in queues. A longer route through a random node is quicker than a crowded short one.',
    },
  },
});
