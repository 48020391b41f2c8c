// What does not make a package unsound, but deserves its author's look.
import type { ProblemPackage } from '../packages/problem-package.ts';
import { findLine } from '../run/outline-defects.ts';
import { WELL_FORMED } from '../run/outline.ts';
import type { Outline } from '../sandbox/protocol.ts';
import type { Remark, VerifiedRun } from './verification.ts';

export function findWarnings(
  problem: ProblemPackage,
  outline: Outline,
  runs: VerifiedRun[],
): Remark[] {
  const rejected = runs.filter(({ file }) => file.startsWith('solutions/rejected/'));
  const tripped = new Set([WELL_FORMED.name, ...rejected.flatMap((run) => run.failedChecks)]);
  const untripped = outline.checks
    .filter(({ name }) => !tripped.has(name))
    .map(({ name }) => ({
      file: 'problem.ts',
      line: findLine(problem.files['problem.ts'], name),
      message: `No rejected solution fails "${name}", so nothing shows that it can fail.`,
    }));
  const close = new Set(
    runs.filter((run) => run.borderline && run.verdict === 'PASS').map(({ file }) => file),
  );
  const message =
    'It passes, but misses a bound by less than the tolerance, so it could also fail.';
  return [...untripped, ...[...close].map((file) => ({ file, line: null, message }))];
}
