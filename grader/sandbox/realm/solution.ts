// Loads a solution, and makes instances of it that know nothing of each other.
import type { EntryPoints, Solution } from '../../kit/problem.ts';
import { blameForThrowing, malformed } from '../../kit/runtime/blame.ts';
import { guardCall } from '../../kit/runtime/call.ts';
import { coins } from '../../kit/runtime/coins.ts';
import type { ModuleCode, SolutionCode } from '../protocol.ts';
import { createCompartment, evaluateModule, type Environment } from './compartment.ts';
import { isCapturingStacks } from './mishap.ts';
import { TrialRun, type Instantiate } from './run.ts';
import { makeSharedInstance } from './shared-instance.ts';

type Holder = Record<string, unknown> | null | undefined;

/** What the compiler makes a solution's module return: every place an entry point may be. */
type Exports = [named: Holder, commonJs: Holder, byDefault: Holder, declared: Holder];

export class MissingEntryPoint extends Error {}

const environment: Environment = {
  random: () => coins.float(),
  require: () => malformed('A solution cannot import anything.'),
};
const trialCompartment = createCompartment(environment);

export function loadSolution(
  { module, stateless }: SolutionCode,
  entryPoints: EntryPoints,
): Instantiate {
  const runModule = evaluateSolution(trialCompartment, module);
  const wanted = Object.entries(entryPoints);
  let shared: unknown = null;

  function instantiate(): Solution<EntryPoints> {
    const solution: Solution<EntryPoints> = {};
    try {
      // Only a fresh instance has the student's own lines, and logs from its top level.
      const exports = (shared === null || isCapturingStacks() ? runModule() : shared) as Exports;
      for (const [name, returns] of wanted) {
        const [target, holder] = findEntryPoint(exports, name, wanted.length === 1);
        solution[name] = guardCall(name, target as () => unknown, holder, returns);
      }
    } catch (error) {
      blameForThrowing(error);
    }
    return solution;
  }

  // What goes wrong at the top level is reported now, and not as the first trial's doing.
  new TrialRun([0, 0, 0, 0], 0, instantiate).party();
  if (stateless !== null) {
    shared = makeSharedInstance(evaluateSolution(trialCompartment, stateless));
  }
  return instantiate;
}

/** Demo code runs once, so that its crash or endless loop is reported like any other. */
export function runDemoCode(whole: ModuleCode): void {
  try {
    // A demo may run for a set time, so its clock moves. No trial ever sees this compartment.
    let clock = 0;
    evaluateSolution(createCompartment({ ...environment, now: () => clock++ }), whole)();
  } catch (error) {
    // A demo that reaches for `process` or a timer works on the student's machine: no mistake.
    if (!(error instanceof ReferenceError)) blameForThrowing(error);
  }
}

function evaluateSolution(compartment: Compartment, module: ModuleCode): () => unknown {
  try {
    return evaluateModule(compartment, module, 'solution.js');
  } catch (error) {
    return blameForThrowing(error);
  }
}

function findEntryPoint(
  [named, commonJs, byDefault, declared]: Exports,
  name: string,
  isOnlyOne: boolean,
): [target: unknown, holder: unknown] {
  const defaultExport = byDefault ?? (commonJs?.default as Holder);
  for (const holder of [named, commonJs, defaultExport, declared]) {
    const target = holder?.[name];
    if (typeof target === 'function') return [target, holder];
  }
  const unnamed = [defaultExport, commonJs].find((value) => typeof value === 'function');
  if (isOnlyOne && unnamed) return [unnamed, undefined];
  throw new MissingEntryPoint(name);
}
