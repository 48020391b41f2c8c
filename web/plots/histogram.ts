// The solution's bars, narrow and solid, over the reference's, wide and outlined.
import * as Plot from '@observablehq/plot';
import type { Bin, StatisticalEvidence } from '../report/report.ts';
import { formatNumber, formatPercent } from '../text/numbers.ts';

export function nameBin({ from, to }: Bin, kind: StatisticalEvidence['kind']): string {
  if (kind === 'RATE') return from === 0 ? 'did not happen' : 'happened';
  return from === to ? formatNumber(from) : `${formatNumber(from)}–${formatNumber(to)}`;
}

export function describeHistogram(
  { histogram, kind }: StatisticalEvidence,
  width: number,
): Plot.PlotOptions {
  const names = histogram.map((bin) => nameBin(bin, kind));
  const positions = histogram.map((_bin, index) => index);
  const slot = (width - 52) / histogram.length;
  const labelEvery = Math.ceil((Math.max(...names.map(({ length }) => length)) * 7 + 14) / slot);
  const bars = (y: keyof Bin, share: number, style: Plot.RectYOptions): Plot.Markish => {
    const half = (share / 2) * Math.min(1, 110 / slot);
    return Plot.rectY(histogram, {
      x1: (_bin: Bin, index: number) => index - half,
      x2: (_bin: Bin, index: number) => index + half,
      y1: 0,
      y2: y,
      title: (bin: Bin) =>
        `${nameBin(bin, kind)}: you ${formatPercent(bin.share)}, reference ${formatPercent(bin.referenceShare)}`,
      ...style,
    });
  };
  return {
    height: 150,
    marginTop: 10,
    marginBottom: 24,
    marginLeft: 44,
    marginRight: 8,
    x: {
      domain: [-0.5, histogram.length - 0.5],
      ticks: positions.filter(
        (index) =>
          index % labelEvery === Math.floor((labelEvery - 1) / 2) &&
          index + (labelEvery - 1) / 2 < histogram.length,
      ),
      tickFormat: (index: number) => names[index],
      tickSize: 3,
      label: null,
    },
    y: { ticks: 3, tickFormat: formatPercent, tickSize: 0, grid: true, label: null, nice: true },
    marks: [
      bars('referenceShare', 0.88, { fill: 'var(--sunken)', stroke: 'var(--muted)' }),
      bars('share', 0.48, { fill: 'var(--accent)' }),
      Plot.ruleY([0], { stroke: 'var(--muted)' }),
    ],
  };
}
