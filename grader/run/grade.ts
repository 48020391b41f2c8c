// Grades one solution: compile, then case by case the trials and their tests, then the report.
import type { ProblemPackage } from '../packages/problem-package.ts';
import type { Progress, Report } from '../report.ts';
import type { CaseOutline, TrialAddress, Value } from '../sandbox/protocol.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import { addressTrial, deriveRunSeed } from '../seeds.ts';
import type { Baseline } from './baseline.ts';
import { findErrorRates } from './error-budget.ts';
import { SolutionStopped } from './explain.ts';
import { gradeCase } from './grade-case.ts';
import { loadProblem } from './outline.ts';
import { needsAnswers } from './reference.ts';
import { Scorecard } from './scorecard.ts';
import { Session } from './session.ts';

export interface GradeRequest {
  problem: ProblemPackage;
  source: string;
  secret: string;
  practice?: boolean;
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

export interface Inputs {
  testCase: CaseOutline;
  start: TrialAddress;
  count: number;
}

/** What grading needs from the reference, whose code never enters the solution's sandbox. */
export interface Reference {
  findBaseline(): Promise<Baseline>;
  /** For each of `inputs`, by measure, the answers in trial order. */
  findAnswers(inputs: Inputs[]): Promise<Value[][][]>;
}

export async function grade(
  sandbox: Sandbox,
  reference: Reference,
  { problem, source, secret, practice = false, onProgress }: GradeRequest,
): Promise<Report> {
  const [startedAt, cpuBefore] = [performance.now(), sandbox.cpuMs];
  const loaded = await loadProblem(sandbox, problem);
  const cases = loaded.outline.cases.filter(({ sample }) => sample || !practice);
  const scorecard = new Scorecard(loaded.outline.checks, cases);
  const errors = findErrorRates(loaded.outline);

  async function runCases(session: Session): Promise<void> {
    const canonicalCode = session.solution.canonical;
    const seed = deriveRunSeed(secret, { version: problem.version, canonicalCode, practice });
    const inputs = cases.map((testCase) => {
      return { testCase, start: addressTrial(seed, testCase.name, 0), count: testCase.trials };
    });
    const baseline = await reference.findBaseline();
    const answers = cases.some(needsAnswers) ? await reference.findAnswers(inputs) : [];
    for (const [casesDone, { testCase, start }] of inputs.entries()) {
      const { name } = testCase;
      const progress = { stage: 'TRIALS', case: name, casesDone, caseCount: cases.length } as const;
      await gradeCase(session, scorecard, {
        ...{
          testCase,
          start,
          errors,
          baseline: baseline[name],
          answers: answers.at(casesDone) ?? [],
        },
        onTrials: (trials) => onProgress?.({ ...progress, trials }),
      });
      if (scorecard.hasFailedRequiredCheck) return;
    }
  }

  const stop = await Session.open(sandbox, loaded, source)
    .then(runCases)
    .then(() => null)
    .catch((error: unknown) => {
      if (error instanceof SolutionStopped) return error;
      throw error;
    });
  const [cpuMs, wallMs] = [sandbox.cpuMs - cpuBefore, performance.now() - startedAt].map(
    Math.round,
  );
  return {
    ...scorecard.conclude(stop),
    practice,
    problemVersion: problem.version,
    timing: { cpuMs, wallMs },
  };
}
