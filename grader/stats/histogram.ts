// The solution's values beside the reference's, in shared bins.
import type { Bin } from '../report.ts';

const MAX_BINS = 20;

/** Beyond this, the edges of whole-number bins could not be computed exactly. */
const MAX_WHOLE_NUMBER = 2 ** 50;

interface Layout {
  edges: { from: number; to: number }[];
  findBin(value: number): number;
}

/** The bins also cover the `landmarks`, whether or not they occur. */
export function buildHistogram(
  values: number[],
  referenceValues: number[],
  landmarks: number[] = [],
): Bin[] {
  const all = values.concat(referenceValues, landmarks);
  const min = all.reduce((least, value) => Math.min(least, value));
  const max = all.reduce((most, value) => Math.max(most, value));
  const whole = Math.max(-min, max) <= MAX_WHOLE_NUMBER && all.every(Number.isInteger);
  const layout = whole ? layOutWholeBins(min, max) : layOutRealBins(min, max);
  const shares = measureShares(values, layout);
  const referenceShares = measureShares(referenceValues, layout);
  return layout.edges.map((edges, bin) => ({
    ...edges,
    share: shares[bin],
    referenceShare: referenceShares[bin],
  }));
}

/** Both ends of each bin are inclusive. */
function layOutWholeBins(min: number, max: number): Layout {
  const width = Math.ceil((max - min + 1) / MAX_BINS);
  const findBin = (value: number): number => Math.floor((value - min) / width);
  const edges = Array.from({ length: findBin(max) + 1 }, (_, bin) => ({
    from: min + bin * width,
    to: Math.min(max, min + (bin + 1) * width - 1),
  }));
  return { edges, findBin };
}

/** A value on an edge belongs to the later bin. */
function layOutRealBins(min: number, max: number): Layout {
  // Weighting the ends avoids max − min, which can overflow.
  const inner = Array.from({ length: MAX_BINS }, (_, bin) => bin / MAX_BINS)
    .map((fraction) => min * (1 - fraction) + max * fraction)
    .filter((edge) => min < edge && edge < max);
  const starts = [min, ...new Set(inner)].sort((a, b) => a - b);
  return {
    edges: starts.map((from, bin) => ({ from, to: starts[bin + 1] ?? max })),
    findBin: (value) => starts.findLastIndex((from) => from <= value),
  };
}

function measureShares(values: number[], layout: Layout): number[] {
  const counts = layout.edges.map(() => 0);
  for (const value of values) counts[layout.findBin(value)] += 1;
  return counts.map((count) => count / values.length);
}
