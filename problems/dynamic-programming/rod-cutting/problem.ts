import { between, defineProblem, repeat, shape } from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

const PRICES = {
  random: (length, rng) => rng.int(5 * length + 1),
  // Every length pays almost the same per unit, so the best cut is a close call.
  'close-rates': (length, rng) => 4000 * length - rng.int(3000),
  'mostly-zero': (length, rng) => (rng.int(4) === 0 ? between(rng, length, 3 * length) : 0),
  'best-uncut': (length, rng) => 20 * length * length + rng.int(10),
  'best-in-units': (_length, rng) => between(rng, 600_000, 1_000_000),
  'all-zero': () => 0,
} satisfies Record<string, (length: number, rng: Rng) => number>;

function rods(kind: keyof typeof PRICES, n: number, trials: number): Case<number[], null> {
  const input = (rng: Rng): number[] => repeat(n, (at) => PRICES[kind](at + 1, rng));
  return { name: `${kind}-${n}`, sample: kind === 'random', trials, params: null, input };
}

export default defineProblem({
  title: 'Rod cutting',
  source: 'Karl Pichotta, Algorithms Running Notes, section 4.1.2.',
  entryPoints: { cutRod: shape.integer },
  cases: [
    rods('random', 1, 10),
    rods('random', 2, 30),
    rods('all-zero', 3, 1),
    rods('random', 5, 200),
    rods('mostly-zero', 9, 100),
    rods('random', 13, 100),
    rods('close-rates', 13, 100),
    rods('random', 200, 5),
    rods('mostly-zero', 199, 5),
    rods('close-rates', 200, 5),
    rods('best-uncut', 200, 1),
    rods('best-in-units', 200, 1),
    rods('all-zero', 200, 1),
  ],

  trial: (prices, { solution }) => solution.cutRod(prices),

  checks: {
    'best-revenue': {
      claim: 'The result is the most that the pieces of the rod can sell for.',
      sameAsReference: (revenue) => revenue,
      required: true,
      hint: 'Find the best cut of this rod by hand. Does your code consider every length for a piece, the whole rod included, and any number of pieces?',
    },
  },
});
