// A sandbox that holds a problem and a solution. Whatever goes wrong in it leaves this class as
// SolutionStopped, ProblemFault or PlatformFault.
import { CompileError } from '../compile/compile-error.ts';
import { compileSolution, type CompiledSolution } from '../compile/solution.ts';
import type { Mishap, Previews, Reply, Request, TrialAddress, Value } from '../sandbox/protocol.ts';
import { LimitExceeded, type Sandbox } from '../sandbox/sandbox.ts';
import { formatTrial } from '../seeds.ts';
import { BASE_CPU_MS, CpuBudget, REPLAY_CPU_MS } from './cpu-budget.ts';
import { explainLimit, explainMishap, SolutionStopped } from './explain.ts';
import type { LoadedProblem } from './outline.ts';

export interface Batch {
  rows: Value[][];
  /** Why the trial after the last row did not finish. */
  stop: SolutionStopped | null;
  /** Of that trial, or of the last row if it holds a violation. */
  previews: Previews | null;
}

export class Session {
  readonly sandbox: Sandbox;
  readonly solution: CompiledSolution;
  readonly #problem: LoadedProblem;
  readonly #budget: CpuBudget;

  private constructor(sandbox: Sandbox, problem: LoadedProblem, solution: CompiledSolution) {
    this.sandbox = sandbox;
    this.#problem = problem;
    this.solution = solution;
    this.#budget = new CpuBudget(sandbox);
  }

  static async open(sandbox: Sandbox, problem: LoadedProblem, source: string): Promise<Session> {
    const solution = await compileSolution(
      source,
      problem.outline.entryPoints,
      sandbox.findCompiler(),
    ).catch((error: unknown) => {
      if (!(error instanceof CompileError)) throw error;
      const { message, location } = error;
      throw new SolutionStopped('COMPILE_ERROR', { message, location, trial: null });
    });
    const session = new Session(sandbox, problem, solution);
    sandbox.limitCpu(sandbox.cpuMs + BASE_CPU_MS);
    for (const [type, code] of [
      ['loadSolution', solution],
      ['runDemo', solution.whole],
    ] as const) {
      if (code === null) continue;
      const { mishap } = await session.#ask(
        { type, module: code.module },
        'at the top level',
        null,
      );
      if (mishap !== null) throw explainMishap(mishap, solution, null, code);
    }
    return session;
  }

  async runBatch(
    first: TrialAddress,
    count: number,
    measures: number[],
    referenceMsPerTrial: number,
  ): Promise<Batch> {
    this.#budget.allowBatch(count, referenceMsPerTrial);
    const { rows, mishap, previews } = await this.#ask(
      { type: 'runBatch', first, count, measures },
      `on case ${first.case}`,
      count === 1 ? formatTrial(first) : null,
    );
    const stop = mishap && this.#explain(mishap, { ...first, index: first.index + rows.length });
    return { rows, stop, previews };
  }

  async replay(trial: TrialAddress): Promise<Reply<'replay'> & { stop: SolutionStopped | null }> {
    this.sandbox.limitCpu(this.sandbox.cpuMs + REPLAY_CPU_MS);
    const reply = await this.#ask({ type: 'replay', trial }, 'in this trial', formatTrial(trial));
    return { ...reply, stop: reply.mishap && this.#explain(reply.mishap, trial) };
  }

  #explain(mishap: Mishap, trial: TrialAddress): SolutionStopped {
    if (mishap.kind === 'problemFault')
      throw this.#problem.toFault(mishap, `On case "${trial.case}": `);
    return explainMishap(mishap, this.solution, formatTrial(trial));
  }

  #ask<R extends Request>(
    request: R,
    where: string,
    trial: string | null,
  ): Promise<Reply<R['type']>> {
    return this.sandbox.ask(request).catch((error: unknown) => {
      throw error instanceof LimitExceeded
        ? explainLimit(error, this.sandbox, where, trial)
        : error;
    });
  }
}
