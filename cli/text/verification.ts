import type { Remark, Verification } from '../../grader/index.ts';
import { countOf } from '../../grader/run/summaries.ts';
import { paint, wrap } from './style.ts';

export function formatVerification({ slug, defects, warnings, runs }: Verification): string {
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
  ].join('\n');
}

function formatRemark(kind: string, { file, line, message }: Remark): string[] {
  return [...wrap(`${kind} in ${file}${line === null ? '' : `:${line}`}`, 2), ...wrap(message, 4)];
}
