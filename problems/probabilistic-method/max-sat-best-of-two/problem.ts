import {
  allClausesOn,
  countSatisfied,
  defineProblem,
  hasValueForEach,
  randomRelaxedFormula,
  relaxedValue,
  repeat,
  shape,
  sum,
} from 'tailbound/kit';
import type { Case, Clause, RelaxedFormula, Rng } from 'tailbound/kit';

type Params = { n: number; judgesCounts?: boolean };
type Relaxation = Case<RelaxedFormula, Params>;

// Every y is optimal, since it gives each clause z = 1.
function formula(name: string, y: number[], clauses: Clause[], judgesCounts = false): Relaxation {
  const n = y.length;
  return { name, sample: n <= 20, params: { n, judgesCounts }, input: () => ({ n, clauses, y }) };
}

function randomFormula(n: number, m: number): Relaxation {
  const input = (rng: Rng): RelaxedFormula => randomRelaxedFormula(rng, n, m);
  return { name: `random-${n}`, params: { n }, input };
}

const tenFrom = (first: number): Clause => repeat(10, (at) => first + at);

export default defineProblem({
  title: 'MAX-SAT by the better of two',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 7.2.',
  entryPoints: { bestOfTwo: shape.array(shape.boolean) },
  cases: [
    formula('one-variable', [0], [[-1], [-1]]),
    // Here every assignment meets the bound exactly.
    formula('all-clauses-of-2', [0.5, 0.5], allClausesOn([1, 2])),
    // Fair coins reach 50% of the optimum on the first, and rounding 65% on the second.
    formula('unit-clauses', [1, 0, 0, 1, 0, 1], [[1], [-2], [-3], [4], [-5], [6]]),
    formula(
      'long-clauses',
      repeat(20, (at) => (at < 10 ? 0.1 : 0.9)),
      [tenFrom(1), tenFrom(-20)],
      true,
    ),
    // The two methods are about even, so the comparison matters most.
    formula(
      'close-race',
      [0, 1 / 3, 1 / 3, 1 / 3, 2 / 3, 2 / 3, 2 / 3],
      [[-1], [2, 3, 4], [-5, -6, -7]],
      true,
    ),
    // Fair coins make more literals true here, but never more clauses.
    formula(
      'one-literal-is-enough',
      repeat(10, (at) => Number(at === 0)),
      [[1], tenFrom(1)],
      true,
    ),
    randomFormula(8, 20),
    randomFormula(100, 150),
  ],

  trial({ n, clauses, y }, { solution, rng }) {
    const assignment = solution.bestOfTwo(n, clauses, y, rng);
    const optimum = sum(clauses.map((clause) => relaxedValue(clause, y)));
    return { assignment, optimum, satisfied: countSatisfied(clauses, assignment) };
  },

  checks: {
    'one-value-each': {
      claim: 'The result holds exactly n values, one for each variable.',
      always: ({ assignment }, { n }) => hasValueForEach(assignment, n),
      required: true,
      weight: 0,
      hint: 'Variables are numbered from 1, and array positions from 0. Unused ones need a value too.',
    },
    'three-quarters': {
      claim:
        'On average, the number of satisfied clauses is at least 3/4 of the optimum of the linear program.',
      mean: ({ satisfied, optimum }) => satisfied / optimum,
      atLeast: 0.75,
      range: [0, 1],
      tolerance: 0.05,
      hint: 'Each method has formulas on which it falls short. Can either of your two assignments be the result?',
    },
    'better-of-two': {
      claim:
        'The number of satisfied clauses is distributed as the larger of two independent counts, one from fair coins and one from rounding.',
      on: ({ judgesCounts }) => judgesCounts === true,
      matchesReference: ({ satisfied }) => satisfied,
      tolerance: 0.1,
      hint: 'Draw once in each way. Then try your count by hand, on a clause with a negated literal and on one with two true literals.',
    },
  },
});
