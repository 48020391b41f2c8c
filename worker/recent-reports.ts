// A report depends only on the problem version, the source and whether it is practice. So a worker
// that meets the same three again, as with an untouched starter, need not grade them again.
import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Report } from '../grader/index.ts';
import type { LoadedRun } from './load-run.ts';

const MAX_JSON_LENGTH = 4 * 2 ** 20;

export class RecentReports {
  readonly #reports = new LRUCache<string, Report>({
    maxSize: MAX_JSON_LENGTH,
    sizeCalculation: (report) => JSON.stringify(report).length,
  });

  async findOrGrade(run: LoadedRun, grade: () => Promise<Report>): Promise<Report> {
    const key = createHash('sha256')
      .update(JSON.stringify([run.problem.version, run.practice, run.source]))
      .digest('hex');
    const known = this.#reports.get(key);
    if (known !== undefined) return known;
    const report = await grade();
    // Whether a run meets a limit depends on the machine too, so any error gets another try.
    if (report.error === null) this.#reports.set(key, report);
    return report;
  }
}
