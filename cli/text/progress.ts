import type { Progress } from '../../grader/report.ts';
import { countOf } from '../../grader/run/summaries.ts';
import { showStatus } from './status-line.ts';

const BAR_WIDTH = 20;

export function showProgress({ stage, case: name, casesDone, caseCount, trials }: Progress): void {
  const bar = '█'.repeat(Math.floor((BAR_WIDTH * casesDone) / caseCount)).padEnd(BAR_WIDTH, '░');
  const doing = stage === 'REFERENCE' ? 'sampling the reference' : countOf(trials, 'trial');
  showStatus(`${bar} ${doing}, case ${name}`);
}
