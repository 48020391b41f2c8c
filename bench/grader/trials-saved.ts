import type { Report } from '../../grader/index.ts';
import { findBestFixedSize } from '../../grader/stats/fixed-size.ts';
import { findClaimDefect, shareErrorRates } from '../../grader/stats/index.ts';

export interface RateTrials {
  used: number;
  fixedSize: number;
}

/** Each rate claim of a passing report, beside the best fixed-size test at the same α and β. */
export function compareRateTrials({ checks }: Report): RateTrials[] {
  const claims = checks.flatMap(({ evidence }) => evidence.filter((one) => one.kind !== 'ALWAYS'));
  const errors = shareErrorRates(claims.length);
  return claims.flatMap((evidence) => {
    if (evidence.kind !== 'RATE') return [];
    // A bound relative to the reference is taken as known, which favours the fixed-size test.
    const { relation, bound, tolerance, trials } = evidence;
    const claim = { kind: 'RATE', relation, bound, tolerance } as const;
    if (findClaimDefect(claim, errors) !== null) return [];
    return { used: trials, fixedSize: findBestFixedSize(claim, errors) };
  });
}
