import fc from 'fast-check';
import { buildHistogram } from '../../grader/stats/histogram.ts';

test('whole numbers that fit get a bin each', () => {
  expect(buildHistogram([3, 3, 3, 5], [4, 5])).toEqual([
    { from: 3, to: 3, share: 0.75, referenceShare: 0 },
    { from: 4, to: 4, share: 0, referenceShare: 0.5 },
    { from: 5, to: 5, share: 0.25, referenceShare: 0.5 },
  ]);
});

test('more whole numbers share inclusive bins', () => {
  const bins = buildHistogram([1, 5, 6, 7], [100]);
  expect(bins).toHaveLength(20);
  expect(bins[0]).toEqual({ from: 1, to: 5, share: 0.5, referenceShare: 0 });
  expect(bins[19]).toEqual({ from: 96, to: 100, share: 0, referenceShare: 1 });
});

test('a single fraction gets a single bin', () => {
  expect(buildHistogram([0.1], [0.1])).toEqual([
    { from: 0.1, to: 0.1, share: 1, referenceShare: 1 },
  ]);
});

test.each([
  ['whole', fc.integer()],
  ['huge whole', fc.maxSafeInteger()],
  ['finite', fc.double({ noNaN: true, noDefaultInfinity: true })],
])('any %s numbers land in at most 20 finite bins that cover them', (_name, number) => {
  const sample = fc.array(number, { minLength: 1 });
  const property = fc.property(sample, sample, (values, referenceValues) => {
    const bins = buildHistogram(values, referenceValues);
    expect(bins.length).toBeLessThanOrEqual(20);
    expect(bins.flatMap(Object.values).every(Number.isFinite)).toBe(true);
    expect(bins.reduce((sum, bin) => sum + bin.share, 0)).toBeCloseTo(1);
    expect(bins.reduce((sum, bin) => sum + bin.referenceShare, 0)).toBeCloseTo(1);
    const isShown = (x) => bins.some(({ from, to, share }) => from <= x && x <= to && share > 0);
    expect(values.every(isShown)).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});
