// Turns what went wrong in a sandbox into a verdict and a message that says what to do.
import type { CompiledModule } from '../compile/module-code.ts';
import type { CompiledSolution } from '../compile/solution.ts';
import { suggestNearest } from '../nearest.ts';
import type { SolutionError, Verdict } from '../report.ts';
import { MEMORY_LIMIT_MIB } from '../sandbox/limits.ts';
import type { Mishap } from '../sandbox/protocol.ts';
import type { LimitExceeded } from '../sandbox/limit-exceeded.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';

/** The solution cannot go on. Thrown inside the engine, and caught where the report is made. */
export class SolutionStopped extends Error {
  readonly verdict: Verdict;
  readonly details: SolutionError;

  constructor(verdict: Verdict, details: SolutionError) {
    super(details.message);
    this.verdict = verdict;
    this.details = details;
  }

  get isLimit(): boolean {
    return this.verdict === 'TIME_LIMIT' || this.verdict === 'MEMORY_LIMIT';
  }
}

const OUT_OF_MEMORY =
  /^RangeError: (Array buffer allocation failed|Invalid string length|Maximum BigInt size exceeded|(Map|Set) maximum size exceeded)/;

const ADVICE: [RegExp, string][] = [
  [/Maximum call stack/, 'The recursion is too deep: does every call get a smaller problem?'],
  [
    /not extensible|read only property|Cannot (re)?define property/,
    'Built-ins, globalThis and the functions you are given are frozen here. Use a function or variable of your own.',
  ],
  [/\bcrypto is not defined/, 'Draw random numbers from rng or Math.random().'],
  [
    /\b(process|Buffer|window|document|fetch|set(Timeout|Interval|Immediate)) is not defined/,
    'Solutions run without Node or a browser: only the language itself is there.',
  ],
];

export function explainMishap(
  mishap: Mishap,
  solution: CompiledSolution,
  trial: string | null,
  ran: CompiledModule = solution,
): SolutionStopped {
  const { kind, position, entryPoint } = mishap;
  if (kind === 'missingEntryPoint') return explainMissing(entryPoint ?? '', solution);
  const location =
    (position && ran.locate(position)) ??
    (entryPoint === null ? null : solution.locateDeclaration(entryPoint));
  if (kind === 'malformed') {
    const fix = mishap.message.includes('<a Promise>') ? ' Remove "async".' : '';
    return new SolutionStopped('FAIL', { message: mishap.message + fix, location, trial });
  }
  // The realm makes unknown names throw by declaring them too late.
  const cause = mishap.message.replace(
    /Cannot access '(.+)' before initialization/,
    (said, name) =>
      solution.module.freeNames.some((free) => free.name === name)
        ? `${name} is not defined`
        : said,
  );
  const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1];
  const message = advice === undefined ? cause : `${cause}. ${advice}`;
  const verdict = OUT_OF_MEMORY.test(cause) ? 'MEMORY_LIMIT' : 'RUNTIME_ERROR';
  return new SolutionStopped(verdict, { message, location, trial });
}

function explainMissing(name: string, solution: CompiledSolution): SolutionStopped {
  const location = solution.locateDeclaration(name);
  const near = suggestNearest(name, solution.topLevelNames).match(/".*"/)?.[0];
  const rename =
    near === undefined ? 'Start from the starter file.' : `Should ${near} have that name?`;
  const message =
    location === null
      ? `The file defines no function named "${name}". ${rename}`
      : `"${name}" must be a function.`;
  return new SolutionStopped('COMPILE_ERROR', { message, location, trial: null });
}

export function explainLimit(
  { verdict }: LimitExceeded,
  sandbox: Sandbox,
  where: string,
  trial: string | null,
): SolutionStopped {
  const seconds = (sandbox.cpuLimitMs / 1000).toFixed(0);
  const message =
    verdict === 'TIME_LIMIT'
      ? `Used more than ${seconds} s of CPU time ${where}. Look for a loop that never ends, or a method that is far too slow.`
      : `Ran out of memory ${where}; the limit is ${MEMORY_LIMIT_MIB} MiB. Look for something that grows without end.`;
  return new SolutionStopped(verdict, { message, location: null, trial });
}
