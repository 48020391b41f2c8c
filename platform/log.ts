import { destination, pino, type DestinationStream, type Logger } from 'pino';

export type Log = Logger;

/** JSON lines, on stderr unless told otherwise. */
export function createLog(level: string, stream: DestinationStream = destination(2)): Log {
  return pino({ level, serializers: { err: serializeError } }, stream);
}

/** Drivers hang their connection, password included, on errors, so only named parts are kept. */
function serializeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return { type: error.name, message: error.message, stack: error.stack };
}
