import {
  allClausesOn,
  clauseHolds,
  defineProblem,
  formatClause,
  hasValueForEach,
  shape,
} from 'tailbound/kit';
import type { Case, Clause, Formula } from 'tailbound/kit';

// The formulas stay fixed: under random signs, even a constant assignment has the right odds.
function formula(name: string, n: number, clauses: Clause[]): Case<Formula, Formula> {
  return { name, sample: n <= 3, params: { n, clauses }, input: () => ({ n, clauses }) };
}

export default defineProblem({
  title: 'MAX-SAT by fair coins',
  source:
    'Emil Petersen and Victor Nordam Suadicani, Randomized Algorithms Exam Notes, section 7.2.',
  entryPoints: { assign: shape.array(shape.boolean) },
  cases: [
    formula('no-clauses', 2, []),
    formula('one-variable', 1, [[-1]]),
    formula('mostly-positive', 3, [[1], [1, 2], [-1, 2], [1, 3], [1, 2, 3]]),
    formula('all-clauses-of-3', 3, allClausesOn([1, 2, 3])),
    formula('long-clauses', 6, [
      [1, 2, 3, 4],
      [-3, -4, -5, -6],
      [1, -2, 3, -4, 5],
      [-1, -2, -3, -4, -5, -6],
    ]),
    formula('far-apart', 100, [[32], [-54], [100], [1, 33], [-2, 66], [1, -100], [49, -50, 99]]),
  ],

  trial: ({ n, clauses }, { solution, rng }) => ({ assignment: solution.assign(n, clauses, rng) }),

  checks: {
    'one-value-each': {
      claim: 'The result holds exactly n values, one for each variable.',
      always: ({ assignment }, { n }) => hasValueForEach(assignment, n),
      required: true,
      weight: 0,
      hint: 'Variables are numbered from 1, and array positions from 0. Unused ones need a value too.',
    },
    'clause-odds': {
      claim: 'Every clause of k literals holds with probability 1 − 2⁻ᵏ.',
      on: ({ clauses }) => clauses.length > 0,
      each: ({ clauses }) => clauses.map((clause) => `clause ${formatClause(clause)}`),
      rate: ({ assignment }, { clauses }, part) => clauseHolds(clauses[part], assignment),
      equals: ({ clauses }, part) => 1 - 2 ** -clauses[part].length,
      tolerance: ({ clauses }, part) => (clauses[part].length <= 2 ? 0.08 : 0.05),
      hint: 'Is each variable true half the time, whatever the clauses and the other variables are?',
    },
  },
});
