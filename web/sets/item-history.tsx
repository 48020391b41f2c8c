import type { ReactNode } from 'react';
import { HistoryTable } from '../submission/history-table.tsx';
import { Card } from '../ui/card.tsx';
import { Pane } from '../ui/pane.tsx';
import { useItem } from './use-item.ts';

/** The viewer's submissions to one problem or question, and the points that they give. */
export function ItemHistory({ title, slug }: { title: string; slug: string }): ReactNode {
  const item = useItem(slug)?.item;
  return (
    <Card title={title}>
      {item && item.points !== null && <p className="muted">{item.explanation}</p>}
      <Pane>
        <HistoryTable problem={slug} />
      </Pane>
    </Card>
  );
}
