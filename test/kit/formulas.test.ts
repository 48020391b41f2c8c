import {
  allClausesOn,
  countSatisfied,
  randomRelaxedFormula,
  range,
  relabelFormula,
  relaxedValue,
  repeat,
  sum,
} from '../../grader/kit/index.ts';
import { RandomStream } from '../../grader/kit/runtime/random-stream.ts';

const seeded = (trial) => new RandomStream({ key: [1, 2, 3, 4], trial, lane: 0 });
const assignments = (n) => repeat(2 ** n, (bits) => repeat(n, (at) => ((bits >> at) & 1) === 1));

test('every assignment breaks exactly one of all the clauses on some variables', () => {
  const clauses = allClausesOn([1, 3, 4]);
  expect(assignments(4).map((values) => countSatisfied(clauses, values))).toEqual(
    repeat(16, () => 7),
  );
});

test('a relaxed value adds up the literals and stops at 1', () => {
  expect(relaxedValue([1, -2], [0.25, 0.5])).toBe(0.75);
  expect(relaxedValue([-1, 2], [0.25, 0.5])).toBe(1);
});

test('no point of a grid beats the y of a random relaxed formula', () => {
  const grid = repeat(9 ** 3, (point) => repeat(3, (at) => (Math.floor(point / 9 ** at) % 9) / 8));
  for (const trial of range(30)) {
    const { clauses, y } = randomRelaxedFormula(seeded(trial), 3, 8);
    const objective = (point) => sum(clauses.map((clause) => relaxedValue(clause, point)));
    expect(Math.max(...grid.map(objective))).toBe(objective(y));
  }
});

test('relabelling changes the clauses, but not how many can hold', () => {
  const formula = randomRelaxedFormula(seeded(0), 5, 12);
  const renamed = relabelFormula(seeded(1), formula);
  const counts = ({ clauses }) =>
    assignments(5)
      .map((values) => countSatisfied(clauses, values))
      .sort();
  expect(renamed.clauses).not.toEqual(formula.clauses);
  expect(counts(renamed)).toEqual(counts(formula));
});
