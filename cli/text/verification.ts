import type { Remark, Verification } from '../../grader/index.ts';
import { countOf } from '../../grader/run/summaries.ts';
import { formatCalibration } from './calibration.ts';
import { paint, wrap } from './style.ts';

export function formatVerification(verification: Verification): string {
  const { slug, defects, warnings, runs, calibration } = verification;
  const seeds = new Set(runs.map(({ seed }) => seed)).size;
  const solutions = new Set(runs.map(({ file }) => file)).size;
  const headline =
    defects.length === 0
      ? `${paint('green', '✓')} ${slug}: ${countOf(solutions, 'solution')} under ${countOf(seeds, 'seed')}`
      : `${paint('red', '✗')} ${slug}: ${countOf(defects.length, 'defect')}`;
  return [
    headline,
    ...defects.flatMap((defect) => formatRemark('defect', defect)),
    ...warnings.flatMap((warning) => formatRemark('warning', warning)),
    ...(calibration === null ? [] : formatCalibration(calibration)),
  ].join('\n');
}

function formatRemark(kind: string, { file, line, message }: Remark): string[] {
  return [...wrap(`${kind} in ${file}${line === null ? '' : `:${line}`}`, 2), ...wrap(message, 4)];
}
