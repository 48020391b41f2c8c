// The one sentence that a reader without statistics needs.
import { formatNumber, formatPercent } from '../text/numbers.ts';
import type { Bin, Evidence } from './report.ts';

export const RELATIONS = { AT_LEAST: 'at least ', AT_MOST: 'at most ', EQUALS: '' };

export function describeFinding(evidence: Evidence): string {
  if (evidence.__typename === 'AlwaysEvidence') return evidence.summary;
  const where = `On case ${evidence.case}${evidence.part ? ` (${evidence.part})` : ''}`;
  const hasFailed = evidence.status === 'FAILED';
  if (evidence.__typename === 'DistributionEvidence') {
    if (hasFailed) return `${where}, ${describeGap(evidence.histogram)}.`;
    return `${where}, your results show no clear difference from the reference’s.`;
  }
  const { kind, estimate, relation, bound } = evidence;
  const format = kind === 'RATE' ? formatPercent : formatNumber;
  const yours =
    kind === 'RATE'
      ? `this happens in ${format(estimate)} of your trials`
      : `your average is ${format(estimate)}`;
  const goal = RELATIONS[relation] + format(bound);
  if (hasFailed) return `${where}, ${yours}. It must be ${goal}.`;
  return `${where}, ${yours}. The goal is ${goal}, give or take chance.`;
}

/** Tells of the cut at which the two distributions are furthest apart. */
function describeGap(bins: Bin[]): string {
  let yours = 0;
  let theirs = 0;
  const cuts = bins.map((bin) => {
    yours += bin.share;
    theirs += bin.referenceShare;
    return { bin, yours, theirs };
  });
  const measure = (cut: (typeof cuts)[number]): number => Math.abs(cut.yours - cut.theirs);
  const widest = cuts.reduce((best, cut) => (measure(cut) > measure(best) + 1e-9 ? cut : best));
  // Bins can be too coarse to show what the test saw.
  if (measure(widest) < 0.01) return 'your results are spread differently from the reference’s';
  const { from, to } = widest.bin;
  const value = `${widest === cuts[0] && from === to ? '' : 'up to '}${formatNumber(to)}`;
  const format = (share: number): string => formatPercent(Number(share.toFixed(9)));
  return `${format(widest.yours)} of your trials give ${value}. For a correct solution, about ${format(widest.theirs)} do`;
}
