import type { CheckKind, CheckStatus, Relation, Verdict } from '../../grader/index.ts';
import { builder } from '../builder.ts';

type Described<Value extends string> = Record<Value, { description: string }>;

export const VerdictType = builder.enumType('Verdict', {
  description: 'How a solution fared. A fault of the problem or the platform is never a verdict.',
  values: {
    PASS: { description: 'Every check passed.' },
    FAIL: { description: 'A check failed.' },
    COMPILE_ERROR: { description: 'The file could not be compiled.' },
    RUNTIME_ERROR: { description: 'The solution threw an error.' },
    TIME_LIMIT: { description: 'The solution ran for too long.' },
    MEMORY_LIMIT: { description: 'The solution used too much memory.' },
  } satisfies Described<Verdict>,
});

export const CheckKindType = builder.enumType('CheckKind', {
  description: 'What sort of claim a check tests.',
  values: {
    ALWAYS: { description: 'Something holds in every trial.' },
    RATE: { description: 'The probability of an event keeps to a bound.' },
    MEAN: { description: 'The expectation of a quantity keeps to a bound.' },
    MATCHES_REFERENCE: { description: "A quantity has the reference's distribution." },
  } satisfies Described<CheckKind>,
});

export const CheckStatusType = builder.enumType('CheckStatus', {
  description: 'How a check came out.',
  values: {
    PASSED: { description: 'The claim held.' },
    FAILED: { description: 'The claim was refuted.' },
    SKIPPED: { description: 'The run ended before this was decided.' },
  } satisfies Described<CheckStatus>,
});

export const RelationType = builder.enumType('Relation', {
  description: 'How a quantity must compare with its bound.',
  values: {
    AT_LEAST: { description: 'No less than the bound.' },
    AT_MOST: { description: 'No more than the bound.' },
    EQUALS: { description: 'Equal to the bound.' },
  } satisfies Described<Relation>,
});
