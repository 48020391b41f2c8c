import {
  applyLinearHash,
  between,
  count,
  defineProblem,
  distinctIntegers,
  drawLinearHash,
  keysWithExtremes,
  repeat,
  shape,
  stridedKeys,
  supplyHashes,
} from 'tailbound/kit';
import type { Case, LinearHash, Rng } from 'tailbound/kit';

/** `unlucky` are the first functions that `draw` hands out. */
type Input = { keys: number[]; unlucky?: LinearHash[] };
type Params = { n: number; judgesTries: boolean };

function keySet(
  name: string,
  n: number,
  draw: (rng: Rng, n: number) => number[],
): Case<Input, Params> {
  const input = (rng: Rng): Input => ({ keys: draw(rng, n) });
  return {
    name: `${name}-${n}`,
    sample: n <= 4,
    trials: 5,
    params: { n, judgesTries: n <= 20 },
    input,
  };
}

/** Under each of the first draws, some two keys collide. */
function unluckyStart(n: number): Case<Input, Params> {
  function input(rng: Rng): Input {
    const keys = keysWithExtremes(rng, n);
    const unlucky = repeat(between(rng, 1, 12), () => {
      const [x, y] = distinctIntegers(rng, 2, n).map((at) => keys[at]);
      for (;;) {
        const hash = drawLinearHash(rng);
        if (applyLinearHash(hash, x, n * n) === applyLinearHash(hash, y, n * n)) return hash;
      }
    });
    return { keys, unlucky };
  }
  return {
    name: `unlucky-start-${n}`,
    sample: n === 2,
    trials: 100,
    params: { n, judgesTries: false },
    input,
  };
}

export default defineProblem({
  title: 'Perfect hashing in quadratic space',
  source: 'Yitong Yin, Randomized Algorithms, Nanjing University, slides on limited independence.',
  entryPoints: {
    build: shape.object({
      hash: shape.object({ a: shape.integer, b: shape.integer }),
      slots: shape.array(shape.nullable(shape.integer)),
    }),
  },
  cases: [
    keySet('random', 1, keysWithExtremes),
    keySet('random', 4, keysWithExtremes),
    unluckyStart(2),
    unluckyStart(5),
    keySet('random', 20, keysWithExtremes),
    keySet('interval', 12, (rng, n) => stridedKeys(rng, n, 1)),
    keySet('stride-of-the-size', 16, (rng, n) => stridedKeys(rng, n, n * n)),
    keySet('random', 100, keysWithExtremes),
  ],

  trial({ keys, unlucky }, { solution, secret }) {
    const { draw, drawn } = supplyHashes(secret, unlucky);
    const { hash, slots } = solution.build(keys, draw);
    const wasDrawn = drawn.some(({ a, b }) => a === hash.a && b === hash.b);
    return { tries: drawn.length, hash, wasDrawn, keys, slots };
  },

  checks: {
    size: {
      claim: 'The table has exactly n² slots.',
      always: ({ slots }, { n }) =>
        slots.length === n * n || `The table has ${slots.length} slots instead of ${n * n}.`,
      required: true,
      weight: 0,
      hint: 'After a collision, change the function and not the table. Empty slots count too.',
    },
    'drawn-hash': {
      claim: 'The hash function is one that draw returned.',
      always: ({ wasDrawn, hash: { a, b } }) =>
        wasDrawn || `draw never returned a = ${a}, b = ${b}.`,
      required: true,
      weight: 0,
      hint: 'The bound on the tries holds for every set of keys only if each try is a fresh draw.',
    },
    'no-collision': {
      claim: 'Every key lies in the slot that it hashes to, and all other slots hold null.',
      always({ keys, hash, slots }, { n }) {
        for (const key of keys) {
          const home = applyLinearHash(hash, key, n * n);
          if (slots[home] !== key)
            return `Key ${key} hashes to slot ${home}, which holds ${slots[home] ?? null}.`;
        }
        const filled = count(slots, (slot) => slot !== null);
        return filled === n || `${filled} slots are filled instead of ${n}.`;
      },
      required: true,
      hint: 'Do you notice every collision, also with the key 0? Does each try start from an empty table, however many it takes?',
    },
    // There are under n²/2 pairs, each colliding with probability at most 1/n².
    'few-tries': {
      claim: 'For every set of keys, draw is called at most twice on average.',
      on: ({ judgesTries }) => judgesTries,
      mean: ({ tries }) => tries,
      atMost: 2,
      range: [1, 8],
      tolerance: 0.3,
      hint: 'Do you draw a function only when you need one, and keep the first that works?',
    },
  },
});
