import type { Calibration, CheckCalibration, ClaimCalibration } from '../../grader/index.ts';
import { countOf, formatNumber, formatPercent, RELATIONS } from '../../grader/run/summaries.ts';
import { paint, wrap } from './style.ts';

export function formatCalibration({
  checks,
  trials,
  cpuMs,
  cpuLimitMs,
  memoryLimitMib,
}: Calibration): string[] {
  const cost =
    `The reference takes ${countOf(trials, 'trial')} and ${formatNumber(cpuMs)} ms of CPU. ` +
    `A solution gets up to ${Math.round(cpuLimitMs / 1000)} s and ${memoryLimitMib} MiB.`;
  return ['', ...wrap(cost, 2), ...checks.flatMap(formatCheck)];
}

function formatCheck({ name, kind, claims, curve }: CheckCalibration): string[] {
  const quantity = {
    ALWAYS: 'rate of violations',
    RATE: 'rate',
    MEAN: 'mean',
    MATCHES_REFERENCE: 'distance from the reference',
  }[kind];
  const place = kind === 'ALWAYS' ? '' : ` on ${nameClaim(claims[curve.claim])}`;
  const points = curve.points.map(
    ({ trueValue, passChance }) =>
      `${formatNumber(trueValue)} → ${formatPercent(Number(passChance.toFixed(3)))}`,
  );
  return [
    '',
    `  ${paint('bold', name)}`,
    ...claims.flatMap((claim) => wrap(formatClaim(claim), 4)),
    ...wrap(
      `Chance of passing, by the true ${quantity}${place}${curve.exact ? '' : ' (simulated)'}:`,
      4,
    ),
    ...wrap(points.join(', '), 6),
  ];
}

function nameClaim(claim: ClaimCalibration): string {
  return claim.part === null ? claim.case : `${claim.case}, ${claim.part}`;
}

function formatClaim(claim: ClaimCalibration): string {
  const { relation, bound, tolerance, referenceEstimate, margin, expectedTrials, trialCap } = claim;
  return (
    `${nameClaim(claim)}: ${RELATIONS[relation]}${formatNumber(bound)}, tolerance ${formatNumber(tolerance)}; ` +
    `reference ${formatNumber(referenceEstimate)}, margin ${margin.toFixed(1)} tolerances; ` +
    `about ${countOf(expectedTrials, 'trial')}, at most ${formatNumber(trialCap)}.`
  );
}
