import {
  findUnevenPair,
  findUnevenVariable,
  fitsDegreeBelow,
  repeat,
} from '../../grader/kit/index.ts';

const allLines = (size: number) =>
  repeat(size * size, (seed) => repeat(size, (i) => (Math.floor(seed / size) + i * seed) % size));

test('the points of a random line are pairwise independent modulo a prime', () => {
  expect(findUnevenVariable(allLines(5), 5)).toBeNull();
  expect(findUnevenPair(allLines(5), 5)).toBeNull();
});

test('modulo 4 they are uniform, but not independent', () => {
  expect(findUnevenVariable(allLines(4), 4)).toBeNull();
  expect(findUnevenPair(allLines(4), 4)).toBe(
    'Outputs 0 and 2 are 0 and 0 under 2 of the 16 seeds, instead of 1.',
  );
});

test('a constant variable is named', () => {
  expect(
    findUnevenVariable(
      [
        [0, 1],
        [1, 1],
      ],
      2,
    ),
  ).toBe('Output 1 is 0 under 0 of the 2 seeds, instead of 1.');
});

test.each([5, 7, 2 ** 31 - 1])('differences show the degree of a cubic modulo %i', (p) => {
  const values = repeat(7, (at) => Number((3n * BigInt(p - 3 + at) ** 3n + 4n) % BigInt(p)));
  expect(fitsDegreeBelow(4, values, p)).toBe(true);
  expect(fitsDegreeBelow(3, values, p)).toBe(false);
  expect(fitsDegreeBelow(4, values.with(6, (values[6] + 1) % p), p)).toBe(false);
});
