// Finds claims that are senseless, cannot fail or cost too much, and tells their author why.
import { countWorstCaseTrials } from './bound-plan.ts';
import type { BoundClaim, Claim } from './claim.ts';
import { planDistributionTest } from './distribution-test.ts';
import type { ErrorRates } from './error-rates.ts';
import { resolveBound } from './relative-bound.ts';
import { Scale } from './scale.ts';
import { planSides } from './sides.ts';

/** The most trials that one claim may ask of the solution, or of the reference. */
export const MAX_TRIALS = 1_000_000;

/** One sentence for the problem's author, or null if the claim can be tested. */
export function findClaimDefect(claim: Claim, errors: ErrorRates): string | null {
  const nonsense = findNonsense(claim, errors);
  if (nonsense !== null || isAffordable(claim, errors)) return nonsense;
  const tolerance = findSmallestTolerance(claim, errors);
  const remedy =
    tolerance === null
      ? 'no tolerance would do with this bound'
      : `the smallest that would do is ${tolerance}`;
  const limit = MAX_TRIALS.toLocaleString('en-US');
  return `A tolerance of ${claim.tolerance} could need more than ${limit} trials; ${remedy}.`;
}

function findNonsense(claim: Claim, errors: ErrorRates): string | null {
  if (claim.kind !== 'MATCHES_REFERENCE') return findBoundNonsense(claim, errors);
  if (claim.tolerance <= 1) return null;
  return `The claim cannot fail, as no two distributions are ${claim.tolerance} apart; use a tolerance below 1.`;
}

function findBoundNonsense(claim: BoundClaim, errors: ErrorRates): string | null {
  const { min, max, width } = new Scale(claim);
  const range = `[${min}, ${max}]`;
  if (!(width > 0)) return `The range ${range} is empty; its first number must be the smaller.`;
  if (width === Infinity) return `The range ${range} is too wide to compute with; narrow it.`;

  const { bound, relation, tolerance } = claim;
  const numeric = typeof bound === 'number';
  const name = numeric ? `${bound}` : `${bound.times} × reference + ${bound.plus}`;
  const lowest = numeric ? bound : resolveBound(bound, min);
  const highest = numeric ? bound : resolveBound(bound, max);
  if (highest < min || lowest > max) {
    return `The bound ${name} lies outside ${range}, the range of the ${claim.kind.toLowerCase()}.`;
  }
  const canFail = [lowest, highest].some(
    (value) => planSides(claim, { low: value, high: value }, errors).length > 0,
  );
  if (canFail) return null;
  const direction = { AT_MOST: 'above', AT_LEAST: 'below', EQUALS: 'away from' }[relation];
  return `The claim cannot fail, as nothing in ${range} is ${tolerance} ${direction} the bound ${name}; tighten the bound or the tolerance.`;
}

function isAffordable(claim: Claim, errors: ErrorRates): boolean {
  const trials =
    claim.kind === 'MATCHES_REFERENCE'
      ? planDistributionTest(claim.tolerance, errors).trialCap
      : countWorstCaseTrials(claim, errors);
  return trials <= MAX_TRIALS;
}

/** The smallest with two significant digits. */
function findSmallestTolerance(claim: Claim, errors: ErrorRates): number | null {
  const width = claim.kind === 'MATCHES_REFERENCE' ? 1 : new Scale(claim).width;
  // Even a bound at the end of the range needs more than 1/tolerance trials.
  for (let exponent = Math.floor(Math.log10(width) - Math.log10(MAX_TRIALS)) - 1; ; exponent++) {
    for (let digits = 10; digits < 100; digits++) {
      const candidate = { ...claim, tolerance: Number(`${digits}e${exponent}`) };
      if (findNonsense(candidate, errors) !== null || candidate.tolerance === Infinity) return null;
      if (isAffordable(candidate, errors)) return candidate.tolerance;
    }
  }
}
