import {
  adviceCosts,
  adviceRounds,
  bestTotals,
  costTable,
  findDistributionDefect,
  playForecaster,
  weightShares,
  wrongShares,
} from '../../grader/kit/index.ts';

const costs = [
  [0, 1, 1],
  [0, 0, 1],
  [1, 0, 0],
];
const near = (values) => values.map((value) => expect.closeTo(value, 12));

test('shares are those before each round', () => {
  expect(wrongShares(costs, 0.5)).toEqual(near([2 / 3, 1 / 4, 4 / 7]));
  expect(
    weightShares(
      [
        [1, -1],
        [0, 0],
      ],
      0.5,
    )[1],
  ).toEqual(near([0.25, 0.75]));
});

test.each([1, -1])('shares survive 5000 rounds at a cost of %d', (cost) => {
  const table = costTable(5000, 3, (round, expert) => (round === 0 ? expert === 0 : cost));
  expect(weightShares(table, 0.5).at(-1)).toEqual(near([0.2, 0.4, 0.4]));
});

test('a comeback from 80 mistakes behind ends level', () => {
  const table = costTable(161, 2, (round, expert) => (expert === 0) === round < 80);
  expect(weightShares(table, 0.5).at(-1)).toEqual(near([0.5, 0.5]));
});

test('the best expert may change from round to round', () => {
  expect(
    bestTotals([
      [0, 1],
      [2, 0],
      [-3, 0],
    ]),
  ).toEqual([0, 1, -1]);
});

test('a forecaster who follows an expert makes the same mistakes', () => {
  const rounds = adviceRounds(costs, (round) => round % 2);
  expect(adviceCosts(rounds)).toEqual(costs);
  expect(playForecaster({ predict: (advice) => advice[2], update() {} }, rounds)).toEqual([
    1, 1, 0,
  ]);
});

test.each([
  [[0.1, 0.2, 0.7], null],
  [[0.5, 0.5], 'has length 2, not 3'],
  [[1, 0.5, -0.5], 'holds the negative number -0.5'],
  [[1, 1, 1], 'adds up to 3, not 1'],
])('the defect of the distribution %j is: %s', (values, defect) => {
  expect(findDistributionDefect(values, 3)).toBe(defect);
});
