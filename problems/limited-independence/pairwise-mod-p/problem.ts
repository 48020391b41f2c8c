import {
  defineProblem,
  findUnevenPair,
  pick,
  randomPrime,
  range,
  repeat,
  shape,
  shuffled,
} from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Input = { p: number; seeds: [number, number][]; indices: number[] };
type Params = { hasAllSeeds: boolean };

function allSeeds(p: number): Case<Input, Params> {
  function input(rng: Rng): Input {
    const seeds = repeat(p * p, (at): [number, number] => [Math.floor(at / p), at % p]);
    return { p, seeds: shuffled(rng, seeds), indices: range(p) };
  }
  return {
    name: `all-seeds-mod-${p}`,
    sample: p <= 5,
    trials: 1,
    params: { hasAllSeeds: true },
    input,
  };
}

function someSeeds(name: string, drawPrime: (rng: Rng) => number): Case<Input, Params> {
  function input(rng: Rng): Input {
    const p = drawPrime(rng);
    const draw = (): number => (rng.bit() ? rng.int(p) : pick(rng, [0, 1, p - 2, p - 1]));
    return { p, seeds: repeat(4, () => [draw(), draw()]), indices: repeat(4, draw) };
  }
  return {
    name,
    sample: name === 'largest-prime',
    trials: 200,
    params: { hasAllSeeds: false },
    input,
  };
}

export default defineProblem({
  title: 'Pairwise independent values modulo a prime',
  source:
    'Yitong Yin, Randomized Algorithms, Nanjing University, slides on limited independence; Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 3.4.',
  entryPoints: { valueAt: shape.integer },
  cases: [
    ...[2, 3, 5, 23].map(allSeeds),
    someSeeds('primes-of-8-to-26-bits', (rng) => Number(randomPrime(rng, 8 + rng.int(19)))),
    someSeeds('primes-of-27-to-31-bits', (rng) => Number(randomPrime(rng, 27 + rng.int(5)))),
    someSeeds('largest-prime', () => 2 ** 31 - 1),
  ],

  trial({ p, seeds, indices }, { solution }) {
    const table = seeds.map(([x0, x1]) => indices.map((i) => solution.valueAt(p, x0, x1, i)));
    const calls = seeds.flatMap(([x0, x1], seed) =>
      indices.map((i, at) => ({
        call: `valueAt(${p}, ${x0}, ${x1}, ${i})`,
        value: table[seed][at],
        exact: Number((BigInt(x0) + BigInt(i) * BigInt(x1)) % BigInt(p)),
      })),
    );
    return {
      p,
      table,
      outside: calls.find(({ value }) => value < 0 || value >= p),
      wrong: calls.find(({ value, exact }) => value !== exact),
    };
  },

  checks: {
    'in-range': {
      claim: 'Every value is in 0..p−1.',
      always: ({ outside }) => !outside || `${outside.call} is ${outside.value}.`,
      required: true,
      weight: 0,
      hint: 'What is the last step of your formula? Bit operators and Math.imul give signed results of 32 bits.',
    },
    'pairwise-independent': {
      claim: 'For i ≠ j, each pair of values (yᵢ, yⱼ) arises from exactly one of the p² seeds.',
      on: ({ hasAllSeeds }) => hasAllSeeds,
      always: ({ p, table }) => findUnevenPair(table, p) ?? true,
      hint: 'Output i is yᵢ. Could you work out both x0 and x1 from these two outputs?',
    },
    exact: {
      claim: 'The value is exactly (x0 + i · x1) mod p, for every prime below 2^31.',
      always: ({ wrong }) =>
        !wrong || `${wrong.call} is ${wrong.value}, instead of ${wrong.exact}.`,
      hint: 'If only large primes go wrong: how large can i · x1 get before it is reduced?',
    },
  },
});
