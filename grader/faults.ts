// A student's mistake is a verdict. These errors are everything that must never become one.

/** The problem package is broken. Retrying cannot help; its author has to mend it. */
export class ProblemFault extends Error {
  override readonly name = 'ProblemFault';
  /** The file of the package that is at fault. */
  readonly file: string;
  readonly line: number | null;

  constructor(message: string, file = 'problem.ts', line: number | null = null) {
    super(message);
    this.file = file;
    this.line = line;
  }
}

/** The machine or the grader failed. The same job may succeed when tried again. */
export class PlatformFault extends Error {
  override readonly name = 'PlatformFault';
}

/** The request was turned down before anything ran. Its message is written for the user. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}
