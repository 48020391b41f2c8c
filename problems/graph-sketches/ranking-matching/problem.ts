import {
  count,
  defineProblem,
  distinctIntegers,
  playOnline,
  range,
  repeat,
  shape,
  shuffled,
} from 'tailbound/kit';
import type { Case, Rng, Run } from 'tailbound/kit';

const entryPoints = { init: shape.state, arrive: shape.nullable(shape.integer) };

/** For each client, its servers. */
type Clients = number[][];
/** The size is judged on graphs in which a maximum matching uses all n servers. */
type Params = { n: number; judgesSize: boolean };
type Arrivals = Case<Clients, Params, typeof entryPoints>;

function random(n: number, clients: number, maxDegree: number, trials: number): Arrivals {
  const input = (rng: Rng): Clients =>
    repeat(clients, () => distinctIntegers(rng, rng.int(maxDegree + 1), n));
  return { name: `random-${n}`, sample: n <= 20, trials, params: { n, judgesSize: false }, input };
}

function hard(name: string, n: number, build: (servers: number[], rng: Rng) => Clients): Arrivals {
  const input = (rng: Rng): Clients => build(range(n), rng);
  return { name, sample: n <= 30, params: { n, judgesSize: true }, input };
}

/** Each client lists one server less than the one before. Ranking only just meets its bound here. */
const triangle = (servers: number[]): Clients => servers.map((_, at) => servers.slice(at));

/** Each early client has a server to itself, but also lists all that the late clients depend on. */
function lure(servers: number[]): Clients {
  const [own, shared] = [servers.slice(0, servers.length / 2), servers.slice(servers.length / 2)];
  const early = own.map((server) => [server, ...shared].sort((a, b) => a - b));
  return [...early, ...shared.map((server) => [server])];
}

/** The graph and its mirror image, so that favouring either low or high servers does harm. */
function bothWays(name: string, n: number, build: (servers: number[]) => Clients): Arrivals[] {
  const mirror = (servers: number[]): Clients =>
    build(servers.reverse()).map((own) => own.reverse());
  return [hard(name, n, build), hard(`${name}-mirrored`, n, mirror)];
}

function serve(
  clients: Clients,
  { party, rng }: Run<typeof entryPoints>,
  n: number,
): (number | null)[] {
  const solution = party();
  const state = solution.init({ n }, rng);
  return playOnline(clients, { decide: (servers) => solution.arrive(state, servers) });
}

export default defineProblem({
  title: 'Online matching by Ranking',
  source:
    'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10, on bipartite matching with vertex arrivals.',
  entryPoints,
  cases: [
    random(1, 3, 1, 20),
    // With one client, a wrong server cannot pass for a needless refusal later on.
    random(7, 1, 1, 30),
    random(4, 6, 3, 100),
    random(20, 15, 20, 20),
    random(500, 1000, 6, 2),
    // A shuffle that is off by one shows only among very few servers.
    ...bothWays('two-servers', 2, triangle),
    ...bothWays('four-servers', 4, triangle),
    ...bothWays('triangle', 30, triangle),
    hard('triangle-shuffled', 40, (servers, rng) =>
      triangle(shuffled(rng, servers)).map((own) => shuffled(rng, own)),
    ),
    hard('shared-servers-lure', 80, (servers, rng) => lure(shuffled(rng, servers))),
    {
      // Early clients choose between two servers, and late ones ask for the usual choice.
      name: 'your-favourites-wanted-later',
      sample: true,
      params: { n: 40, judgesSize: true },
      probe(run) {
        const servers = shuffled(run.secret, range(40));
        const pairs = repeat(20, (at) => servers.slice(2 * at, 2 * at + 2));
        const runs = repeat(15, () => serve(pairs, run, 40));
        const late = pairs.map(([a, b], at) => [count(runs, (got) => got[at] === a) > 7 ? a : b]);
        return () => [...pairs, ...late];
      },
    },
  ],

  trial(clients, run, { n }) {
    const given = serve(clients, run, n);
    const taken = new Set<number>();
    const seen = { given, served: 0, invalid: '', refused: '' };
    for (const [client, server] of given.entries()) {
      if (server === null) {
        const free = clients[client].find((other) => !taken.has(other));
        if (free !== undefined)
          seen.refused ||= `Client ${client} got null, but server ${free} was free.`;
      } else if (!clients[client].includes(server)) {
        seen.invalid ||= `Client ${client} got server ${server}, which it did not list.`;
      } else if (taken.has(server)) {
        seen.invalid ||= `Client ${client} got server ${server}, which was taken.`;
      } else {
        seen.served = taken.add(server).size;
      }
    }
    return seen;
  },

  checks: {
    'is-matching': {
      claim: 'A client gets only a server that it lists and that no earlier client got.',
      always: ({ invalid }) => invalid || true,
      required: true,
      weight: 0,
      hint: 'Remember which servers are gone. Do you return the server, or its place in the order?',
    },
    'serves-when-possible': {
      claim: 'A client gets null only if all its servers are taken.',
      always: ({ refused }) => refused || true,
      required: true,
      hint: "When a client's first server in the order is taken, it still has the others. Mind server 0, and rank 0.",
    },
    'mean-size': {
      claim:
        'On every graph, the mean number of clients served is at least 1 − 1/e times the size of a maximum matching.',
      on: ({ judgesSize }) => judgesSize,
      mean: ({ served }) => served,
      atLeast: ({ n }) => (1 - 1 / Math.E) * n,
      // A maximal matching has at least half the maximum size.
      range: ({ n }) => [n / 2, n],
      tolerance: ({ n }) => 0.03 * n,
      weight: 4,
      hint: 'Is every order of the servers equally likely, in every run? Do all the clients of a run meet the same order?',
    },
  },
});
