import {
  allClausesOn,
  clauseHolds,
  defineProblem,
  formatClause,
  hasValueForEach,
  relaxedValue,
  repeat,
  shape,
} from 'tailbound/kit';
import type { Case, Clause, RelaxedFormula } from 'tailbound/kit';

/** `watched` are the variables whose own odds are judged. */
type Params = RelaxedFormula & { watched: number[] };

const beta = (k: number): number => 1 - (1 - 1 / k) ** k;

// Every y is optimal: a clause has z = 1, or is one of a pair [i], [−i] whose z always add up to 1.
function formula(
  name: string,
  y: number[],
  clauses: Clause[],
  watched: number[] = [],
): Case<RelaxedFormula, Params> {
  const input = { n: y.length, clauses, y };
  return { name, sample: y.length <= 3, params: { ...input, watched }, input: () => input };
}

const opposedUnits = (variables: number[]): Clause[] =>
  variables.flatMap((variable) => allClausesOn([variable]));

export default defineProblem({
  title: 'MAX-SAT by randomized rounding',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 7.2.',
  entryPoints: { roundAssignment: shape.array(shape.boolean) },
  cases: [
    formula('one-variable', [0], [[-1]], [1]),
    formula('whole-numbers', [1, 0, 1], [[1], [-2], [-1, 2, 3]], [1, 2, 3]),
    formula('opposed-units', [0.15, 0.6, 0.88], opposedUnits([1, 2, 3]), [1, 2, 3]),
    // Literals that share z evenly meet the bound exactly.
    formula('halves', [0.5, 0.5], allClausesOn([1, 2])),
    formula('thirds', [1 / 3, 1 / 3, 1 / 3], [[1, 2, 3]], [1, 3]),
    formula(
      'negated-fifths',
      repeat(5, () => 0.8),
      [[-1, -2, -3, -4, -5]],
    ),
    formula(
      'far-apart',
      repeat(100, (index) => (index < 50 ? 0.25 : 0.75)),
      [
        [1, 33, -65, -97],
        [2, 100],
        [-51, -52, -99, -100],
      ],
      [50, 51, 100],
    ),
  ],

  trial: ({ n, clauses, y }, { solution, rng }) => ({
    assignment: solution.roundAssignment(n, clauses, y, rng),
  }),

  checks: {
    'one-value-each': {
      claim: 'The result holds exactly n values, one for each variable.',
      always: ({ assignment }, { n }) => hasValueForEach(assignment, n),
      required: true,
      weight: 0,
      hint: 'Variables are numbered from 1, and array positions from 0. Unused ones need a value too.',
    },
    'variable-odds': {
      claim: 'Every variable xᵢ is true with probability yᵢ.',
      on: ({ watched }) => watched.length > 0,
      each: ({ watched }) => watched.map((variable) => `variable ${variable}`),
      rate: ({ assignment }, { watched }, part) => clauseHolds([watched[part]], assignment),
      equals: ({ y, watched }, part) => y[watched[part] - 1],
      tolerance: 0.08,
      hint: 'Work out the chance that your code gives true when y is 0, 0.15 or 1.',
    },
    'clause-odds': {
      claim: 'Every clause j of k literals holds with probability at least βₖzⱼ.',
      each: ({ clauses }) => clauses.map((clause) => `clause ${formatClause(clause)}`),
      rate: ({ assignment }, { clauses }, part) => clauseHolds(clauses[part], assignment),
      atLeast: ({ clauses, y }, part) =>
        beta(clauses[part].length) * relaxedValue(clauses[part], y),
      tolerance: 0.08,
      weight: 2,
      hint: 'A clause of many weak literals relies on each having a chance of its own. Does the value of one variable tell you anything about another?',
    },
  },
});
