import type { Bin } from '../../grader/report.ts';
import { formatBin } from '../../grader/run/summaries.ts';

const BAR_WIDTH = 24;

/** The solution's distribution beside the reference's, a bin to a line. */
export function formatHistogram(bins: Bin[], isRate: boolean, indent: number): string[] {
  const isEmpty = (bin: Bin | undefined): boolean => bin?.share === 0 && bin.referenceShare === 0;
  const labelOf = (bin: Bin): string => (isRate ? ['no', 'yes'][bin.from] : formatBin(bin));
  const labelWidth = Math.max(...bins.map((bin) => labelOf(bin).length));
  const tallest = Math.max(...bins.flatMap(({ share, referenceShare }) => [share, referenceShare]));
  const bar = (share: number): string =>
    `${(100 * share).toFixed(1).padStart(5)}% ${'█'.repeat(Math.ceil((BAR_WIDTH * share) / tallest))}`;
  const row = (label: string, left: string, right: string): string =>
    `${label.padStart(indent + labelWidth)}  ${left.padEnd(BAR_WIDTH + 9)}${right}`.trimEnd();
  return [
    row('', ' yours', ' reference'),
    ...bins.flatMap((bin, at) => {
      if (isRate || !isEmpty(bin)) {
        return row(labelOf(bin), bar(bin.share), bar(bin.referenceShare));
      }
      return isEmpty(bins[at - 1]) ? [] : row('⋮', '', '');
    }),
  ];
}
