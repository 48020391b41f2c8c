// The first thing that went wrong in this trial. It is recorded before anything is
// thrown, so catching the exception does not undo it. An exception with no record is the problem's.

export type Blame =
  | { kind: 'threw' | 'problemFault'; error: unknown }
  | { kind: 'malformed'; error: Error; message: string; entryPoint: string | null };

let blame: Blame | null = null;

export function currentBlame(): Blame | null {
  return blame;
}

export function clearBlame(): void {
  blame = null;
}

export function blameForThrowing(error: unknown): never {
  blame ??= { kind: 'threw', error };
  throw error;
}

/** For an exception in a callback of the problem's, which unwinds through the solution. */
export function blameCallback(error: unknown): never {
  // Stack and memory run out wherever the solution has brought them to their end.
  if (!(error instanceof RangeError)) blame ??= { kind: 'problemFault', error };
  throw error;
}

/**
 * Ends the trial and fails the built-in check `well-formed`: the solution's answer, or its use of
 * a callback, makes no sense. Naming the entry point lets the report show its line.
 */
export function malformed(message: string, entryPoint: string | null = null): never {
  const error = new TypeError(message);
  blame ??= { kind: 'malformed', error, message, entryPoint };
  throw error;
}
