import type { ReactNode } from 'react';
import { formatPercent, formatPoints } from '../text/numbers.ts';
import { Badge } from '../ui/badge.tsx';
import { Deadline } from './deadline.tsx';
import type { SetGrade, SetRules } from './grades.ts';
import { ItemRow } from './item-row.tsx';

export function SetCard({ set, rules }: { set: SetGrade; rules?: SetRules }): ReactNode {
  return (
    <section className="card set" aria-label={set.title}>
      <div className="spread">
        <div>
          <h2>
            {set.title}{' '}
            {rules?.isReleased === false && <Badge tone="none">Hidden from students</Badge>}
          </h2>
          <p className="muted">
            <Deadline set={set} />
            {set.dueAt &&
              !!rules?.latePenalty &&
              ` · ${formatPercent(rules.latePenalty)} off per late day`}
            {rules?.countedAttempt === 'LATEST' && ' · Your latest attempt counts'}
          </p>
        </div>
        <strong className="number">
          {formatPoints(set.points)} / {formatPoints(set.maxPoints)}
        </strong>
      </div>
      <ul>
        {set.items.map((item) => (
          <ItemRow
            key={item.slug}
            item={item}
            isQuestion={!rules?.problems.some(({ slug }) => slug === item.slug)}
          />
        ))}
      </ul>
    </section>
  );
}
