import { destination, pino, type DestinationStream, type Logger } from 'pino';

export type Log = Logger;

/** Tokens, links, password hashes, and the password in an address, as an error's text may quote them. */
const SECRETS =
  /\btbi?_[\w-]{43}|\bscrypt:\d[\w:-]+|(?<=:\/\/[^\s:/@"\\]{0,100}:)[^\s@"\\]{1,500}(?=@)/g;

/** JSON lines, on stderr unless told otherwise. */
export function createLog(level: string, stream: DestinationStream = destination(2)): Log {
  return pino(
    {
      level,
      serializers: { err: serializeError },
      hooks: { streamWrite: (line) => line.replace(SECRETS, '[hidden]') },
    },
    stream,
  );
}

/** Drivers hang their connection, password included, on errors, so only named parts are kept. */
function serializeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  // The rest of a stack only repeats the message.
  const stack = error.stack?.match(/^ {4}at .*/gm)?.join('\n');
  return { type: error.name, message: dropArguments(error), stack };
}

/** Prisma prints a malformed query in full, values and all, above the line that gives the cause. */
function dropArguments({ name, message }: Error): string {
  if (name !== 'PrismaClientValidationError') return message;
  return message.slice(message.lastIndexOf('\n') + 1);
}
