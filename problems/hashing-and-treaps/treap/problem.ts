import {
  checkEveryStep,
  defineProblem,
  malformed,
  pick,
  preview,
  range,
  repeat,
  shape,
  sum,
} from 'tailbound/kit';
import type { Case, Rng, State } from 'tailbound/kit';

type Step = [operation: 'insert' | 'remove' | 'find' | 'split', key: number];
type Node = { key: number; priority: number; depth: number; parent?: Node };
/** The root to hand back, and a copy of the nodes from left to right. */
type Treap = { root: State | null; nodes: Node[] };
type Params = { judgesDepth: boolean };

const link = shape.nullable(shape.state);
const fields = shape.object({
  key: shape.integer,
  priority: shape.number,
  left: link,
  right: link,
});
const treap: shape.Shape<Treap> = {
  expected: 'null or a tree of nodes { key, priority, left, right }',
  read(value, reading) {
    const nodes: Node[] = [];
    let visits = 0;
    function visit(tree: State | null, parent?: Node): void {
      if (tree === null) return;
      if (++visits > 1000) malformed('The tree has over 1000 nodes. Do its links form a cycle?');
      const { key, priority, left, right } = fields.read(tree.value, reading);
      const node = { key, priority, depth: parent ? parent.depth + 1 : 0, parent };
      visit(left, node);
      nodes.push(node);
      visit(right, node);
    }
    const root = link.read(value, reading);
    visit(root);
    return { root, nodes };
  },
};

function mixed(n: number, scale: number, trials: number): Case<Step[], Params> {
  const operations = ['insert', 'insert', 'insert', 'remove', 'find', 'split'] as const;
  const input = (rng: Rng): Step[] =>
    repeat(4 * n, () => [pick(rng, operations), scale * (rng.int(n) - n / 2)]);
  return { name: `mixed-${n}`, sample: n <= 12, trials, params: { judgesDepth: false }, input };
}

/** The steps are the same in every trial, so all the variety must come from the solution's coins. */
function fixed(name: string, steps: Step[]): Case<Step[], Params> {
  return { name, sample: name === 'ascending', params: { judgesDepth: true }, input: () => steps };
}

const each = (operation: Step[0], keys: number[]): Step[] => keys.map((key) => [operation, key]);

export default defineProblem({
  title: 'Treaps',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, sections 5.1 and 5.2.',
  entryPoints: {
    insert: treap,
    remove: treap,
    find: shape.boolean,
    split: shape.tuple(treap, treap),
    join: treap,
  },
  cases: [
    mixed(4, 1, 100),
    mixed(12, 1, 100),
    mixed(200, 10_000_000, 2),
    fixed('ascending', each('insert', range(16))),
    fixed('descending-then-thinned', [
      ...each('insert', range(12).reverse()),
      ...each('remove', [5, 6, 11]),
      ...each('split', [3, 8]),
    ]),
  ],

  trial(steps, { solution, rng }) {
    let tree: Treap = { root: null, nodes: [] };
    let keys: number[] = [];
    const results: { call: string; keys: number[]; nodes: Node[]; before: Node[] }[] = [];
    let wrongFind: string | null = null;
    for (const [at, [operation, key]] of steps.entries()) {
      const before = tree.nodes;
      let call = `Step ${at + 1}, ${operation}(${key}),`;
      if (operation === 'find') {
        const found = solution.find(tree.root, key);
        if (found !== keys.includes(key))
          wrongFind ??= `${call} returns ${found} on the keys ${preview(keys)}.`;
        continue;
      }
      const below = keys.filter((other) => other < key);
      const above = keys.filter((other) => other > key);
      if (operation === 'split') {
        const [low, high] = solution.split(tree.root, key);
        results.push({ call: `${call} first part,`, keys: below, nodes: low.nodes, before });
        results.push({
          call: `${call} second part,`,
          keys: keys.slice(below.length),
          nodes: high.nodes,
          before,
        });
        call = `${call} then join,`;
        tree = solution.join(low.root, high.root);
      } else if (operation === 'insert') {
        keys = [...below, key, ...above];
        tree = solution.insert(tree.root, key, rng);
      } else {
        keys = [...below, ...above];
        tree = solution.remove(tree.root, key);
      }
      results.push({ call, keys, nodes: tree.nodes, before });
    }
    const hasTie = new Set(tree.nodes.map(({ priority }) => priority)).size < tree.nodes.length;
    return { wrongFind, hasTie, depths: tree.nodes.map(({ depth }) => depth), results };
  },

  checks: {
    'search-order': {
      claim:
        'Every returned tree holds exactly the right keys, ascending from left to right, and find(key) tells whether the key is there.',
      always: ({ results, wrongFind }) => {
        const verdict = checkEveryStep(results, ({ keys, nodes }) =>
          nodes.length === keys.length && nodes.every(({ key }, at) => key === keys[at])
            ? null
            : `has the keys ${preview(nodes.map(({ key }) => key))} instead of ${preview(keys)}.`,
        );
        return verdict === true ? (wrongFind ?? true) : verdict;
      },
      required: true,
      hint: 'Think of a key that is already there, one that is not, and the key at which you split. Is every changed subtree linked back in?',
    },
    'heap-order': {
      claim:
        "No priority exceeds its parent's, and a key keeps its priority while it is in the set.",
      always: ({ results }) =>
        checkEveryStep(results, ({ nodes, before }) => {
          let old = 0;
          for (const { key, priority, parent } of nodes) {
            if (parent && priority > parent.priority)
              return `has key ${key} below key ${parent.key}, though its priority is higher.`;
            while (before[old]?.key < key) old++;
            if (before[old]?.key === key && before[old].priority !== priority)
              return `changes the priority of key ${key}.`;
          }
          return null;
        }),
      required: true,
      hint: 'Whenever two nodes could take the same place, which of them belongs on top?',
    },
    'rare-ties': {
      claim:
        'Two keys tie in priority with probability at most 1/10,000, so among up to 16 keys some two do with probability at most 0.012.',
      on: ({ judgesDepth }) => judgesDepth,
      rate: ({ hasTie }) => hasTie,
      // The union bound over 120 pairs.
      atMost: 120 / 10_000,
      tolerance: 0.05,
      hint: 'Ties always break the same way, which makes a large treap lean. How many values can a priority take?',
    },
    depth: {
      claim:
        'After any fixed sequence of operations, depths are distributed as with independent random priorities.',
      on: ({ judgesDepth }) => judgesDepth,
      each: () => ['sum of all depths', 'smallest key', 'largest key'],
      matchesReference: ({ depths }, _params, part) =>
        [sum(depths), depths[0], depths.at(-1)][part] ?? 0,
      tolerance: 0.15,
      weight: 3,
      hint: 'Does each new key get a fresh priority, which depends on neither the key nor the time, and seldom ties with another?',
    },
  },
});
