import { memo, type ReactNode } from 'react';
import type { StatisticalEvidence } from '../report/report.ts';
import { formatNumber, formatPercent } from '../text/numbers.ts';
import { Chart } from './chart.tsx';
import { describeGauge } from './gauge.ts';
import { describeBin, describeHistogram } from './histogram.ts';
import { Legend } from './legend.tsx';

const GAUGE_TITLES = { RATE: 'How often it happens', MEAN: 'The average' };

interface Props {
  evidence: StatisticalEvidence;
}

export default memo(function EvidencePlots({ evidence }: Props): ReactNode {
  const { kind, summary, histogram, interval, tolerance } = evidence;
  const isBound = evidence.__typename === 'BoundEvidence';
  const format = kind === 'MEAN' ? formatNumber : formatPercent;
  const shares = histogram.map((bin) => describeBin(bin, kind));
  const gauge = (
    <figure>
      <figcaption>
        {kind === 'RATE' || kind === 'MEAN' ? GAUGE_TITLES[kind] : 'The gap between the two'}
      </figcaption>
      <Chart label={summary} describe={(width) => describeGauge(evidence, width)} />
      <Legend
        entries={{
          estimate: `You, with ${formatPercent(interval.confidence)} interval`,
          diamond: isBound && 'Reference',
          allowed: isBound && evidence.relation !== 'EQUALS' && 'Allowed',
          tolerance: `Tolerance ${format(tolerance)}`,
        }}
      />
    </figure>
  );
  const distribution = (
    <figure>
      <figcaption>Share of trials with each result</figcaption>
      <Chart label={shares.join('; ')} describe={(width) => describeHistogram(evidence, width)} />
      <Legend entries={{ solid: 'You', outlined: 'Reference, a correct solution' }} />
    </figure>
  );
  return (
    <>
      <div className="plots">
        {isBound ? gauge : distribution}
        {isBound ? distribution : gauge}
      </div>
      <small>{summary}</small>
    </>
  );
});
