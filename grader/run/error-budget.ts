import type { Measure, Outline } from '../sandbox/protocol.ts';
import { shareErrorRates, type Claim, type ErrorRates } from '../stats/index.ts';

export function claimOf({ test }: Measure): Claim | null {
  return test.kind === 'ALWAYS' || test.kind === 'SAME_AS_REFERENCE' ? null : test;
}

/** Each claim's share of the error budget. A practice run uses the same, with fewer claims. */
export function findErrorRates({ cases }: Outline): ErrorRates {
  return shareErrorRates(cases.flatMap(({ measures }) => measures.filter(claimOf)).length);
}
