/** The settings or the machine do not let a server start. The message says what to change. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}
