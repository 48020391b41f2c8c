// Findings in one sentence, for a student who knows no statistics.
import type { Bin, Evidence, Interval, Relation } from '../report.ts';
import type { Claim, Decision, Findings } from '../stats/index.ts';

export const RELATIONS: Record<Relation, string> = {
  AT_LEAST: 'at least ',
  AT_MOST: 'at most ',
  EQUALS: '',
};

const WHOLE = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const FOUR_DIGITS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 });

export function formatNumber(value: number): string {
  if (value !== 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e16)) {
    return value.toExponential(2);
  }
  return (Math.abs(value) >= 1000 ? WHOLE : FOUR_DIGITS).format(value);
}

export function formatPercent(share: number): string {
  return `${formatNumber(Number((100 * share).toPrecision(3)))}%`;
}

export function formatBin({ from, to }: Bin): string {
  return from === to ? formatNumber(from) : `${formatNumber(from)} to ${formatNumber(to)}`;
}

export function countOf(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

function formatInterval({ low, high, confidence }: Interval, format: typeof formatNumber): string {
  return `${formatPercent(confidence)} interval ${format(low)} to ${format(high)}`;
}

export function summarizeCleanTrials(trials: number, violationRateBound: number): string {
  const held = `Held in ${countOf(trials, 'trial')}`;
  // After a handful of trials the bound is true but says nothing.
  if (violationRateBound > 0.5) return `${held}.`;
  return `${held}, which rules out breaking it ${formatPercent(violationRateBound)} of the time or more.`;
}

export function summarizeBound(
  claim: Exclude<Claim, { kind: 'MATCHES_REFERENCE' }>,
  { estimate, trials, interval, bound, referenceEstimate }: Findings,
  referenceTrials: number,
): string {
  const format = claim.kind === 'RATE' ? formatPercent : formatNumber;
  const measured =
    claim.kind === 'RATE'
      ? `Happened in ${format(estimate)} of ${countOf(trials, 'trial')}`
      : `The mean is ${format(estimate)} over ${countOf(trials, 'trial')}`;
  return (
    `${measured} (${formatInterval(interval, format)}). ` +
    `It must be ${RELATIONS[claim.relation]}${format(bound)}; ` +
    `a sample of ${countOf(referenceTrials, 'trial')} of the reference gave ${format(referenceEstimate)}.`
  );
}

export function summarizeDistribution(
  { tolerance }: Claim,
  { estimate, trials, interval, histogram }: Findings,
  decision: Decision,
): string {
  const distance = `${formatNumber(estimate)} over ${countOf(trials, 'trial')} (${formatInterval(interval, formatNumber)})`;
  if (decision === 'PASSED') {
    return `The distance from the reference's distribution is ${distance}, which rules out ${formatNumber(tolerance)} or more.`;
  }
  const gap = ({ share, referenceShare }: Bin): number => Math.abs(share - referenceShare);
  const worst = histogram.reduce((widest, bin) => (gap(bin) > gap(widest) ? bin : widest));
  return (
    `You get ${formatBin(worst)} in ${formatPercent(worst.share)} of trials, and the reference in ` +
    `${formatPercent(worst.referenceShare)}. The two distributions are apart by ${distance}: too far to be chance.`
  );
}

export function nameEvidence(evidence: Evidence): string {
  const part = evidence.kind === 'ALWAYS' ? null : evidence.part;
  return part === null ? evidence.case : `${evidence.case}, ${part}`;
}

export function summarizePassedCheck(evidence: Evidence[]): string {
  if (evidence.length === 1) return evidence[0].summary;
  const trialsByCase = new Map<string, number>();
  for (const { case: name, trials } of evidence) {
    trialsByCase.set(name, Math.max(trials, trialsByCase.get(name) ?? 0));
  }
  const trials = [...trialsByCase.values()].reduce((sum, count) => sum + count);
  return `Held on ${countOf(trialsByCase.size, 'case')}, in ${countOf(trials, 'trial')}.`;
}
