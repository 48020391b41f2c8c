// The solution's bars, narrow and solid, over the reference's, wide and outlined.
import * as Plot from '@observablehq/plot';
import type { Bin, StatisticalEvidence } from '../report/report.ts';
import { formatNumber, formatPercent } from '../text/numbers.ts';

const MAX_SLOT_PIXELS = 110;

const nameOutcome = (value: number): string => (value === 0 ? 'did not happen' : 'happened');

export function describeBin(bin: Bin, kind: StatisticalEvidence['kind']): string {
  const { from, to, share, referenceShare } = bin;
  const range = from === to ? formatNumber(from) : `${formatNumber(from)} to ${formatNumber(to)}`;
  const name = kind === 'RATE' ? nameOutcome(from) : range;
  return `${name}: you ${formatPercent(share)}, reference ${formatPercent(referenceShare)}`;
}

export function describeHistogram(
  { histogram, kind }: StatisticalEvidence,
  width: number,
): Plot.PlotOptions {
  const count = histogram.length;
  const first = (histogram[0].from + histogram[0].to) / 2;
  const step = count > 1 ? histogram[1].from - histogram[0].from : 1;
  const locate = (position: number): number => first + position * step;
  const bars = (y: keyof Bin, share: number, style: Plot.RectYOptions): Plot.Markish => {
    const half = (share / 2) * Math.min(1, (MAX_SLOT_PIXELS * count) / width);
    return Plot.rectY(histogram, {
      x1: (_bin: Bin, index: number) => locate(index - half),
      x2: (_bin: Bin, index: number) => locate(index + half),
      y1: 0,
      y2: y,
      title: (bin: Bin) => describeBin(bin, kind),
      ...style,
    });
  };
  // With few bins of one value each, a tick between two of them would name no result.
  const hasFewValues = count <= width / 45 && histogram.every(({ from, to }) => from === to);
  return {
    height: kind === 'RATE' ? 110 : 150,
    marginTop: 10,
    marginBottom: 24,
    marginLeft: 44,
    marginRight: 12,
    x: {
      domain: [locate(-0.5), locate(count - 0.5)],
      ticks: hasFewValues ? histogram.map(({ from }) => from) : width / 90,
      tickFormat: kind === 'RATE' ? nameOutcome : formatNumber,
      tickSize: 3,
      label: null,
    },
    y: { ticks: 3, tickFormat: formatPercent, tickSize: 0, grid: true, label: null, nice: true },
    marks: [
      bars('referenceShare', 0.88, { fill: 'var(--reference)', stroke: 'var(--muted)' }),
      bars('share', 0.48, { fill: 'var(--accent)' }),
      Plot.ruleY([0], { stroke: 'var(--muted)' }),
    ],
  };
}
