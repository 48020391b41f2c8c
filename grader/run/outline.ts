// Loads problem.ts into a sandbox, and holds its outline to the rules.
import { compileProblem } from '../compile/problem.ts';
import type { CompiledModule } from '../compile/module-code.ts';
import { ProblemFault } from '../faults.ts';
import { requireFile, type ProblemPackage } from '../packages/problem-package.ts';
import { outlineSchema, type Mishap, type Outline } from '../sandbox/protocol.ts';
import { LimitExceeded } from '../sandbox/limit-exceeded.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import { BASE_CPU_MS } from './cpu-budget.ts';
import { findDefects, findLine, nameDefect } from './outline-defects.ts';

/** The check that every problem has without declaring it. */
export const WELL_FORMED: Outline['checks'][number] = {
  name: 'well-formed',
  kind: 'ALWAYS',
  claim: 'Results, and the arguments of callbacks, have the form that the statement gives.',
  hint: 'Compare what your code returns and passes with the signature in the statement.',
  weight: 0,
  required: true,
};

/** The first defect of an outline, which carries the others for `verify` to list. */
export class OutlineFault extends ProblemFault {
  readonly all: ProblemFault[];

  constructor(all: ProblemFault[]) {
    super(all[0].message, all[0].file, all[0].line);
    this.all = all;
  }
}

export interface LoadedProblem {
  outline: Outline;
  /** The error to throw for a mishap in problem.ts. */
  toFault: (mishap: Mishap, context?: string) => ProblemFault;
}

export async function loadProblem(
  sandbox: Sandbox,
  problem: ProblemPackage,
): Promise<LoadedProblem> {
  const source = requireFile(problem, 'problem.ts');
  const compiled = await compileProblem(source);
  sandbox.limitCpu(sandbox.cpuMs + BASE_CPU_MS);
  const { outline, mishap } = await sandbox
    .ask({ type: 'loadProblem', module: compiled.module })
    .catch((error: unknown) => {
      throw error instanceof LimitExceeded
        ? new ProblemFault(`Loading it ${error.message}.`)
        : error;
    });
  if (mishap !== null) throw describeFault(compiled, mishap);
  return {
    outline: checkOutline(outline, source),
    toFault: (later, context) => describeFault(compiled, later, context),
  };
}

function describeFault(compiled: CompiledModule, mishap: Mishap, context = ''): ProblemFault {
  const location = mishap.position && compiled.locate(mishap.position);
  return new ProblemFault(context + mishap.message, 'problem.ts', location?.line);
}

function checkOutline(raw: unknown, source: string): Outline {
  const parsed = outlineSchema.safeParse(raw);
  const defects = parsed.success
    ? findDefects(parsed.data, WELL_FORMED.name)
    : parsed.error.issues.map(({ path, message }) => nameDefect(raw, path, message));
  if (parsed.success && defects.length === 0) {
    return { ...parsed.data, checks: [WELL_FORMED, ...parsed.data.checks] };
  }
  throw new OutlineFault(
    defects
      .slice(0, 100)
      .map(
        ({ about, message }) => new ProblemFault(message, 'problem.ts', findLine(source, about)),
      ),
  );
}
