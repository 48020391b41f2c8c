// What the test of a RATE claim does at a given true rate, computed exactly: a dynamic programme
// carries the probability of every undecided (trials, hits) through the test's own rule.
import { planBoundClaim } from './bound-plan.ts';
import type { Claim } from './claim.ts';
import type { ErrorRates } from './error-rates.ts';
import { RateTest } from './rate-test.ts';

export type NumericRateClaim = Extract<Claim, { kind: 'RATE' }> & { bound: number };

export interface RateOutcome {
  /** The two chances are summed apart, so each is accurate even when it is tiny. */
  passChance: number;
  failChance: number;
  expectedTrials: number;
}

/** The chances of consecutive hit counts, from `first` on. */
interface Row {
  first: number;
  chances: number[];
}

const FAILED = -1;

/** The claim must be free of defects. */
export function computeRateOutcome(
  claim: NumericRateClaim,
  errors: ErrorRates,
  trueRate: number,
): RateOutcome {
  const sides = planBoundClaim(claim, errors, []);
  const tests = sides.map((side) => new RateTest(side));
  /** A state is the set of undecided sides, as a bit mask. */
  const advance = (state: number, trials: number, hits: number): number => {
    for (let side = 0; side < sides.length; side++) {
      if ((state & (1 << side)) === 0) continue;
      const decision = tests[side].decide(trials, sides[side].mirrored ? trials - hits : hits);
      if (decision === 'FAILED') return FAILED;
      if (decision === 'PASSED') state ^= 1 << side;
    }
    return state;
  };

  const outcome = { passChance: 0, failChance: 0, expectedTrials: 0 };
  let rows = new Map<number, Row>([[2 ** sides.length - 1, { first: 0, chances: [1] }]]);
  for (let trials = 1; rows.size > 0; trials++) {
    const nextRows = new Map<number, Row>();
    for (const [state, { first, chances }] of rows) {
      for (let offset = 0; offset <= chances.length; offset++) {
        const byMiss = offset < chances.length ? chances[offset] * (1 - trueRate) : 0;
        const chance = byMiss + (offset > 0 ? chances[offset - 1] * trueRate : 0);
        if (chance === 0) continue;
        outcome.expectedTrials += chance;
        const nextState = advance(state, trials, first + offset);
        if (nextState === FAILED) outcome.failChance += chance;
        else if (nextState === 0) outcome.passChance += chance;
        else addChance(nextRows, nextState, first + offset, chance);
      }
    }
    rows = nextRows;
  }
  return outcome;
}

function addChance(rows: Map<number, Row>, state: number, hits: number, chance: number): void {
  let row = rows.get(state);
  if (row === undefined) rows.set(state, (row = { first: hits, chances: [] }));
  for (; row.first > hits; row.first--) row.chances.unshift(0);
  while (row.first + row.chances.length <= hits) row.chances.push(0);
  row.chances[hits - row.first] += chance;
}
