import { PothosValidationError } from '@pothos/core';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { Refusal } from '../../grader/index.ts';
import type { Platform } from '../../platform/index.ts';

/** How PostgreSQL turns down a malformed id or character, such as one inside a forged cursor. */
const MALFORMED_VALUE = /invalid input syntax for type uuid|invalid byte sequence for encoding/;

/** Gives every error a code. One not written for the caller is logged, and masked. */
export function formatError(
  error: unknown,
  { log, metrics }: Pick<Platform, 'log' | 'metrics'>,
): GraphQLFormattedError {
  const formatted = error instanceof GraphQLError ? error.toJSON() : { message: '' };
  const cause = findCause(error);
  const refuse = (message: string): GraphQLFormattedError => ({
    ...formatted,
    message,
    extensions: { code: 'BAD_USER_INPUT' },
  });

  if (cause instanceof Refusal || cause instanceof PothosValidationError) {
    return refuse(cause.message);
  }
  if (cause instanceof Error && MALFORMED_VALUE.test(cause.message)) {
    return refuse('An id, a cursor or a text is malformed.');
  }
  const code = formatted.extensions?.code;
  if (cause instanceof GraphQLError && code !== undefined) {
    return { ...formatted, extensions: { code } };
  }
  // Without a path it arose before any resolver ran, from the request itself.
  if (cause instanceof GraphQLError && !formatted.path) return refuse(formatted.message);

  metrics.faults.inc({ source: 'request' });
  log.error({ err: cause }, 'a request failed');
  const { requestId } = log.bindings();
  return {
    ...formatted,
    message: `The server failed. Its log has the cause under request ${requestId}.`,
    extensions: { code: 'INTERNAL_SERVER_ERROR', requestId },
  };
}

function findCause(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError
    ? findCause(error.originalError)
    : error;
}
