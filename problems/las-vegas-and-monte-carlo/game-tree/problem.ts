import { counted, defineProblem, range, repeat, shape } from 'tailbound/kit';
import type { Case, Rng, Run } from 'tailbound/kit';

const entryPoints = { evaluate: shape.boolean };
type Tree = Case<boolean[], { k: number; costs: boolean }, typeof entryPoints>;

// Nodes are numbered as in a heap: the root is 1, and the children of x are 2x and 2x + 1.
const isAnd = (node: number): boolean => Math.floor(Math.log2(node)) % 2 === 0;

function valueOf(leaves: boolean[], node = 1): boolean {
  if (node >= leaves.length) return leaves[node - leaves.length];
  const left = valueOf(leaves, 2 * node);
  return left === isAnd(node) ? valueOf(leaves, 2 * node + 1) : left;
}

/** The hardest trees: no gate has two children that decide it. `side` places the one that does. */
function hardTree(k: number, root: boolean, side: (node: number) => number): boolean[] {
  const values = [false, root];
  for (let node = 1; node < 4 ** k; node++) {
    values.push(isAnd(node), isAnd(node));
    values[2 * node + side(node)] = values[node];
  }
  return values.slice(4 ** k);
}

/** Answers so that no gate is decided before its last leaf is read, and keeps the tree that results. */
function buildWorstTree(k: number, { solution, rng }: Run<typeof entryPoints>): boolean[] {
  const done = new Set<number>();
  const leaves: boolean[] = [];
  function answer(index: number): boolean {
    if (leaves[index] !== undefined) return leaves[index];
    let node = 4 ** k + index;
    while (done.add(node).has(node ^ 1)) node >>= 1;
    return (leaves[index] = node === 1 || isAnd(node >> 1));
  }
  solution.evaluate(k, counted('leaf', [shape.integerIn(0, 4 ** k - 1)], answer).callback, rng);
  return range(4 ** k).map(answer);
}

function tree(name: string, k: number, costs: boolean, input: (rng: Rng) => boolean[]): Tree {
  return { name: `${name}-${k}`, sample: k <= 3, params: { k, costs }, input };
}

export default defineProblem({
  title: 'Game tree evaluation',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 2.1.',
  entryPoints,
  cases: [
    ...[1, 2, 3].map((k) =>
      tree('random', k, false, (rng) => repeat(4 ** k, () => rng.int(8) < 3)),
    ),
    ...[1, 3, 5].map((k) =>
      tree('hard', k, k < 5, (rng) => hardTree(k, rng.bit() === 1, () => rng.bit())),
    ),
    ...[1, 4].flatMap((k) => [
      tree('worst-for-left-first', k, true, () => hardTree(k, true, () => 1)),
      tree('worst-for-right-first', k, true, () => hardTree(k, true, () => 0)),
    ]),
    tree('false-worst-for-left-first', 4, true, () => hardTree(4, false, () => 1)),
    tree('false-worst-for-right-first', 4, true, () => hardTree(4, false, () => 0)),
    {
      name: 'worst-for-your-order-4',
      params: { k: 4, costs: true },
      probe(run) {
        const leaves = buildWorstTree(4, run);
        return () => leaves;
      },
    },
  ],

  trial(leaves, { solution, rng }, { k }) {
    const read = new Set<number>();
    const leaf = counted('leaf', [shape.integerIn(0, 4 ** k - 1)], (index) => {
      read.add(index);
      return leaves[index];
    });
    return {
      answer: solution.evaluate(k, leaf.callback, rng),
      root: valueOf(leaves),
      leavesRead: read.size,
    };
  },

  checks: {
    'right-value': {
      claim: "The result is always the root's value.",
      always: ({ answer, root }) =>
        answer === root || `The root is ${root}, but the result is ${answer}.`,
      required: true,
      hint: 'The root is an AND gate, the levels alternate, and there are 2k of them above the leaves.',
    },
    'leaves-read': {
      claim: 'On every tree, at most 3ᵏ distinct leaves are read on average.',
      on: ({ costs }) => costs,
      mean: ({ leavesRead }) => leavesRead,
      atMost: ({ k }) => 3 ** k,
      range: ({ k }) => [0, 4 ** k],
      tolerance: ({ k }) => 3 ** k / 12,
      weight: 3,
      hint: 'When does one child settle a gate? And could someone who saw your choice at one gate foresee it at those below?',
    },
  },
});
