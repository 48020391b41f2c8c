import { formatCommand } from '../format-command.ts';
import { readSourceFile } from '../source-file.ts';
import { startProgress } from '../text/progress.ts';
import { formatReport } from '../text/report.ts';
import { findProblem } from './find-problem.ts';
import { withGrader } from './with-grader.ts';

export interface GradeOptions {
  seed: string;
  practice?: boolean;
  json?: boolean;
}

export async function grade(target: string, file: string, options: GradeOptions): Promise<void> {
  const { seed: secret, practice, json } = options;
  const [problem, source] = [await findProblem(target), await readSourceFile(file)];
  const progress = startProgress();
  const report = await withGrader((grader) =>
    grader.grade({ problem, source, secret, practice, onProgress: (now) => progress.update(now) }),
  ).finally(() => progress.stop());
  const replayCommand = (trial: string): string =>
    formatCommand('replay', target, file, '--trial', trial);
  console.log(json ? JSON.stringify(report, null, 2) : formatReport(report, replayCommand));
  process.exitCode = report.verdict === 'PASS' ? 0 : 1;
}
