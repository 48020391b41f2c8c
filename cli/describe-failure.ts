import { inspect } from 'node:util';
import { PlatformFault, ProblemFault, Refusal } from '../grader/faults.ts';
import { SetupError } from '../platform/setup-error.ts';

/** One line for a failure that we foresaw, and the whole stack for a bug. */
export function describeFailure(error: unknown): string {
  if (error instanceof ProblemFault) {
    const place = error.line === null ? error.file : `${error.file}:${error.line}`;
    return `error: the problem is broken at ${place}: ${error.message}`;
  }
  if (error instanceof Error && error.name === 'AbortError') return 'error: it was interrupted.';
  const isForeseen =
    error instanceof Refusal ||
    error instanceof PlatformFault ||
    error instanceof SetupError ||
    // Node's errors from the system name the call and the path, as in "EACCES: ..., open 'x'".
    (error instanceof Error && 'syscall' in error);
  return `error: ${isForeseen ? error.message : inspect(error)}`;
}
