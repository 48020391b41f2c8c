import type { Progress } from '../../grader/report.ts';
import { countOf } from '../../grader/run/summaries.ts';
import { toPrintable } from '../client/printable.ts';

const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

/** One line on stderr that rewrites itself. Off a terminal it prints nothing. */
export function startProgress(): { update(progress: Progress): void; stop(): void } {
  const { stderr } = process;
  const show = (text: string): void => {
    if (stderr.isTTY) stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1));
  };
  return {
    update({ stage, case: name, casesDone, caseCount, trials }) {
      const bar = '█'
        .repeat(Math.floor((BAR_WIDTH * casesDone) / caseCount))
        .padEnd(BAR_WIDTH, '░');
      const doing = stage === 'REFERENCE' ? 'sampling the reference' : countOf(trials, 'trial');
      show(`${bar} ${doing}, case ${toPrintable(name)}`);
    },
    stop: () => show(''),
  };
}
