// The sandbox process. It passes lines between its pipes and the realm, which lives in a context
// of its own. Only strings cross.
import { readFileSync, readSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { constants, createContext, Script } from 'node:vm';

const context = createContext(constants.DONT_CONTEXTIFY, {
  codeGeneration: { strings: true, wasm: false },
  microtaskMode: 'afterEvaluate',
});
const realmSource = readFileSync(join(dirname(process.argv[1]), 'realm.js'), 'latin1');
new Script(realmSource, { filename: 'realm.js' }).runInContext(context);
const salvage = context.salvage as () => string;
// Running a script also settles the promises that the solution has made.
const answerRequest = new Script('answer(request)');

/** The grader sends SIGINT when time is up, and gets what was finished by then. */
function answer(request: string): string {
  context.request = request;
  try {
    return answerRequest.runInContext(context, { breakOnSigint: true }) as string;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
    return salvage();
  }
}

/**
 * Reading `error.stack` calls a hook of Node's, and a stack overflow inside that hook would hand
 * the solution one of Node's own errors. V8 never enters the hook twice, so we work inside it.
 */
function answerInsideStackHook(request: string): string {
  Error.prepareStackTrace = () => answer(request);
  return String(new Error().stack);
}

function send(reply: string): void {
  const { user, system } = process.cpuUsage();
  const line = Buffer.from(`${(user + system) / 1000} ${reply}\n`);
  for (let sent = 0; sent < line.length;) sent += writeSync(1, line, sent);
}

const inbox = Buffer.allocUnsafe(2 ** 16);

/** The grader sends one request at a time, so a request ends where a read ends in a newline. */
function receive(): string | null {
  const chunks: Buffer[] = [];
  for (let length = readSync(0, inbox); length > 0; length = readSync(0, inbox)) {
    chunks.push(Buffer.from(inbox.subarray(0, length)));
    if (inbox[length - 1] === 0x0a) return Buffer.concat(chunks).toString();
  }
  return null;
}

function serve(): void {
  const request = receive();
  if (request === null) return;
  send(answerInsideStackHook(request));
  // A turn of the event loop lets Node drop the rejected promises that it tracks.
  setImmediate(serve);
}

process.on('unhandledRejection', () => {});
send('null');
serve();
