import type { ProblemPackage } from '../packages/problem-package.ts';
import type { Report, Verdict } from '../report.ts';
import type { GradeRequest } from '../run/grade.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';

/** A defect or a warning. */
export interface Remark {
  file: string;
  line: number | null;
  message: string;
}

export interface VerifyRequest {
  problem: ProblemPackage;
  /** Every solution is graded once under each of these secrets. */
  seeds: string[];
  onProgress?: (progress: { step: string; stepsDone: number; stepCount: number }) => void;
  signal?: AbortSignal;
}

export interface VerifiedRun {
  file: string;
  seed: string;
  verdict: Verdict;
  failedChecks: string[];
  borderline: boolean;
  trials: number;
  cpuMs: number;
}

export interface Verification {
  slug: string;
  version: string;
  /** The package is sound if there are none. */
  defects: Remark[];
  warnings: Remark[];
  runs: VerifiedRun[];
}

export interface Engine {
  useSandbox<T>(work: (sandbox: Sandbox) => Promise<T>): Promise<T>;
  grade(sandbox: Sandbox, request: GradeRequest): Promise<Report>;
}
