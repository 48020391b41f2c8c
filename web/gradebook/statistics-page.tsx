import type { ReactNode } from 'react';
import { ProblemSelect } from '../courses/problem-select.tsx';
import { useCatalogue } from '../courses/use-catalogue.ts';
import { Empty } from '../ui/empty.tsx';
import { Page } from '../ui/page.tsx';
import { Pane } from '../ui/pane.tsx';
import { useFilters } from '../ui/use-filters.ts';
import { ProblemStatistics } from './problem-statistics.tsx';

export default function StatisticsPage(): ReactNode {
  const { bind, get } = useFilters();
  const first = useCatalogue()
    .problemSets.flatMap(({ problems }) => problems)
    .at(0);
  const problem = get('problem') ?? first?.slug;
  return (
    <Page title="Statistics" lead="How the class fares, and where it stumbles.">
      {problem ? (
        <>
          <div className="row">
            <ProblemSelect {...bind('problem')} value={problem} />
          </div>
          <Pane key={problem}>
            <ProblemStatistics problem={problem} />
          </Pane>
        </>
      ) : (
        <Empty title="No problems yet">Instructors add them under Assignments.</Empty>
      )}
    </Page>
  );
}
