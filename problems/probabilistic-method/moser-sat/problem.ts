import {
  clauseHolds,
  counted,
  defineProblem,
  formatClause,
  relabelFormula,
  repeat,
  shape,
  withRandomSigns,
} from 'tailbound/kit';
import type { Case, Formula, Rng } from 'tailbound/kit';

type Params = { k: number; m: number; judgesMean: boolean };

// With p = 2⁻ᵏ and r ≤ 2ᵏ/8, x = 4p gives x(1 − x)ʳ ≥ 2p. So the witness structures of s
// resamplings weigh at most 2⁻ˢ/(1 − x)ᵐ ≤ 2ᵐ⁻ˢ in all, which bounds the chance of that many.
const limit = ({ m }: Params): number => m + 60;
const falseAtFirst = ({ k, m }: Params): number => m / 2 ** k;

/** Clause j has the k variables after `start(j)`, before they are renamed. */
function formula(
  name: string,
  k: number,
  m: number,
  trials: number,
  start: (j: number) => number,
): Case<Formula, Params> {
  function input(rng: Rng): Formula {
    const clauses = repeat(m, (j) =>
      withRandomSigns(
        rng,
        repeat(k, (at) => start(j) + at + 1),
      ),
    );
    return relabelFormula(rng, { n: start(m - 1) + k, clauses });
  }
  const judgesMean = m >= 2 ** k && m <= 64;
  return { name, sample: k <= 4 && m <= 64, trials, params: { k, m, judgesMean }, input };
}

export default defineProblem({
  title: "Moser's algorithm",
  source: 'Allan Borodin, CSC2420: Algorithm Design, Analysis and Theory, lecture 10.',
  entryPoints: { satisfy: shape.nothing },
  cases: [
    formula('one-clause', 3, 1, 100, () => 0),
    formula('two-clauses', 3, 2, 300, (j) => 2 * j),
    // These have as many neighbours as k allows: 1, 2, 4 and 8.
    formula('pairs', 3, 40, 200, (j) => 5 * Math.floor(j / 2) + 2 * (j % 2)),
    formula('chain', 4, 64, 200, (j) => 2 * j),
    formula('dense-chain', 5, 64, 50, (j) => 2 * j),
    formula('blocks-of-nine', 6, 180, 20, (j) => 6 * Math.floor(j / 9)),
    formula('long-chain', 4, 1000, 10, (j) => 2 * j),
    formula('long-clauses', 7, 1000, 3, (j) => j),
  ],

  trial({ n, clauses }, { solution, secret }, params) {
    const assignment = repeat(n, () => secret.bit() === 1);
    const position = shape.integerIn(0, clauses.length - 1);
    const resample = counted('resample', [position], (j) => {
      for (const literal of clauses[j]) assignment[Math.abs(literal) - 1] = secret.bit() === 1;
    });
    // Past the limit every clause counts as true, so that a hopeless search ends.
    const isTrue = (j: number): boolean =>
      resample.calls > limit(params) || clauseHolds(clauses[j], assignment);
    solution.satisfy(clauses, counted('holds', [position], isTrue).callback, resample.callback);
    const broken = clauses.findIndex((_, j) => !isTrue(j));
    return { resamplings: resample.calls, broken, literals: clauses[broken] ?? [] };
  },

  checks: {
    'resampling-limit': {
      claim: 'No run makes more than m + 60 resamplings.',
      always: ({ resamplings }, params) =>
        resamplings <= limit(params) ||
        `The run made ${resamplings} resamplings, and the limit is ${limit(params)}.`,
      required: true,
      weight: 0,
      hint: 'Most clauses are true already. How much of that does each step of yours throw away?',
    },
    satisfied: {
      claim: 'Every clause is true at the end.',
      always: ({ broken, literals }) =>
        broken < 0 || `Clause ${broken}, ${formatClause(literals)}, is false at the end.`,
      required: true,
      hint: 'After a resampling, which clauses can be false? Think of the clause itself, of those you have passed, and of the signs of literals.',
    },
    // Moser and Tardos: x = 1.25p has x(1 − x)ʳ ≥ p, so a clause is resampled at most
    // x/(1 − x) < 1.5p times on average.
    'mean-resamplings': {
      claim: 'On average there are at most 1.5·m/2ᵏ resamplings.',
      on: ({ judgesMean }) => judgesMean,
      mean: ({ resamplings }) => resamplings,
      atMost: (params) => 1.5 * falseAtFirst(params),
      range: (params) => [0, 6 * falseAtFirst(params)],
      tolerance: (params) => 0.5 * falseAtFirst(params),
      weight: 2,
      hint: 'Is every clause that you resample false at that very moment?',
    },
  },
});
